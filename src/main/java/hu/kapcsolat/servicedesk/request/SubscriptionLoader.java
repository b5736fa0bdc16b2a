package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.time.Today;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Gathers what the rules of requests need to know of a household's contracts. */
@Component
public class SubscriptionLoader {

    private final ContractRepository contracts;
    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final ServiceRequestRepository requests;
    private final Today today;

    SubscriptionLoader(
            ContractRepository contracts,
            PortfolioLoader portfolios,
            ChargeRepository charges,
            ServiceRequestRepository requests,
            Today today) {
        this.contracts = contracts;
        this.portfolios = portfolios;
        this.charges = charges;
        this.requests = requests;
        this.today = today;
    }

    /** Returns one for each contract of the customer's household. */
    public List<Subscription> of(CustomerId customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        CustomerIds ids = household.customerIds();

        List<ServiceRequest> filed = requests.of(ids);
        Instant now = today.now();
        return contracts.findDetails(ids).stream()
                .map(details -> new Subscription(
                        household,
                        household.contract(details.id()).orElseThrow(),
                        charges.historyOf(details.id(), today.month()),
                        details.settings(),
                        details.installDueOn(),
                        filed.stream()
                                .filter(request -> details.id().equals(request.contractId()))
                                .toList(),
                        now))
                .toList();
    }

    public Subscription get(CustomerId customerId, ContractId contractId) {
        return find(customerId, contract -> contract.id().equals(contractId));
    }

    /** Finds one of the household's contracts by its {@link Contract#slug}. */
    public Subscription getBySlug(CustomerId customerId, String slug) {
        return find(customerId, contract -> contract.slug().equals(slug));
    }

    private Subscription find(CustomerId customerId, Predicate<Contract> wanted) {
        return of(customerId).stream()
                .filter(one -> wanted.test(one.contract()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
