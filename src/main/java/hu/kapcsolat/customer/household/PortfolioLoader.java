package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import java.util.List;
import org.springframework.stereotype.Component;

/** Loads portfolios, with the same two statements for one household or a thousand. */
@Component
public class PortfolioLoader {

    private final CustomerRepository customers;
    private final ContractRepository contracts;

    PortfolioLoader(CustomerRepository customers, ContractRepository contracts) {
        this.customers = customers;
        this.contracts = contracts;
    }

    /** Loads all that a subscriber may see: their own ID and those unified with it. */
    public Portfolio householdOf(CustomerId customerId) {
        List<Customer> household = customers.householdOf(customerId);
        CustomerIds ids = household.stream().map(Customer::id).collect(toCustomerIds());
        return new Portfolio(ids, household, contracts.findByCustomers(ids));
    }

    /** The IDs must exist, and be whole groups as {@link CustomerRepository#withGroups} gives them. */
    public Portfolio of(CustomerIds ids) {
        return new Portfolio(ids, customers.findAll(ids), contracts.findByCustomers(ids));
    }
}
