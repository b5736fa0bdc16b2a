package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds where customers can be reached today. */
@Component
public class DestinationFinder {
    private final ContractRepository contracts;
    private final ContractOwnerRepository owners;
    private final Today today;

    DestinationFinder(ContractRepository contracts, ContractOwnerRepository owners, Today today) {
        this.contracts = contracts;
        this.owners = owners;
        this.today = today;
    }

    /** Returns each customer's e-mail address, or else their number. One who has neither is left out. */
    public Map<CustomerId, Destination> of(Collection<Customer> customers) {
        Map<CustomerId, Destination> found = numbersOf(
                customers.stream().filter(customer -> customer.email() == null).toList());
        for (Customer customer : customers) {
            if (customer.email() != null) {
                found.put(customer.id(), Destination.mail(customer.email()));
            }
        }
        return found;
    }

    /** Returns the destination on the wanted channel, or else on the other. */
    public Optional<Destination> of(Customer customer, Channel wanted) {
        Optional<Destination> number =
                wanted == Channel.SMS ? numberOf(customer).map(Destination::sms) : Optional.empty();
        return number.or(() -> Optional.ofNullable(of(List.of(customer)).get(customer.id())));
    }

    public Optional<String> numberOf(Customer customer) {
        return Optional.ofNullable(numbersOf(List.of(customer)).get(customer.id()))
                .map(Destination::address);
    }

    private Map<CustomerId, Destination> numbersOf(List<Customer> customers) {
        Map<CustomerId, Destination> found = new HashMap<>();
        if (customers.isEmpty()) {
            return found;
        }
        CustomerIds holders = owners.everWithNumbers(customers.stream()
                .flatMap(customer -> Stream.ofNullable(customer.contactPhone()))
                .toList());
        List<Contract> all = contracts.findByCustomers(
                customers.stream().map(Customer::id).collect(toCustomerIds()).plus(holders));
        Map<CustomerId, List<Contract>> byCustomer = all.stream().collect(groupingBy(Contract::customerId));
        Map<String, List<Contract>> byNumber =
                all.stream().collect(groupingBy(contract -> requireNonNullElse(contract.phoneNumber(), "")));
        for (Customer customer : customers) {
            List<Contract> known = new ArrayList<>(byCustomer.getOrDefault(customer.id(), List.of()));
            if (customer.contactPhone() != null) {
                known.addAll(byNumber.getOrDefault(customer.contactPhone(), List.of()));
            }
            SmsNumberRule.numberOf(customer, known, today.date())
                    .ifPresent(number -> found.put(customer.id(), Destination.sms(number)));
        }
        return found;
    }
}
