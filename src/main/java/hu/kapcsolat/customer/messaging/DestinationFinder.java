package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.delivery.MailGateway;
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
    private final ConnectedChannels channels;

    DestinationFinder(
            ContractRepository contracts, ContractOwnerRepository owners, Today today, ConnectedChannels channels) {
        this.contracts = contracts;
        this.owners = owners;
        this.today = today;
        this.channels = channels;
    }

    /**
     * Returns each customer's e-mail address, or else their number. A channel that is not connected comes last, and its
     * messages wait. A customer who has neither is left out.
     */
    public Map<CustomerId, Destination> of(Collection<Customer> customers) {
        boolean mailFirst = channels.has(Channel.MAIL);
        Map<CustomerId, Destination> found = numbersOf(customers.stream()
                .filter(customer -> !mailFirst || mailOf(customer).isEmpty())
                .toList());
        for (Customer customer : customers) {
            mailOf(customer).ifPresent(mail -> found.putIfAbsent(customer.id(), mail));
        }
        return found;
    }

    /** Returns the same for one customer. */
    public Optional<Destination> of(Customer customer) {
        return Optional.ofNullable(of(List.of(customer)).get(customer.id()));
    }

    /** Returns the destinations that a message would reach now, the e-mail address first. */
    public List<Destination> all(Customer customer) {
        return channels.all().stream()
                .flatMap(channel -> on(channel, customer).stream())
                .toList();
    }

    /** Returns the destination that a message would reach now: on the wanted channel, or else on the other. */
    public Optional<Destination> of(Customer customer, Channel wanted) {
        return all(customer).stream().min(comparing(destination -> destination.channel() != wanted));
    }

    Optional<Destination> on(Channel channel, Customer customer) {
        return channel == Channel.MAIL ? mailOf(customer) : numberOf(customer).map(Destination::sms);
    }

    /** Whether the number is the customer's own for SMS, or that of one of their lines in use. */
    boolean isTheirs(String number, Customer customer) {
        return numberOf(customer).equals(Optional.of(number))
                || contracts.findByCustomers(CustomerIds.of(customer.id())).stream()
                        .anyMatch(line ->
                                number.equals(line.phoneNumber()) && SmsNumberRule.isReachable(line, today.date()));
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

    /** Billing may have an address that no mail can reach. */
    private static Optional<Destination> mailOf(Customer customer) {
        return Optional.ofNullable(customer.email())
                .filter(MailGateway::canDeliverTo)
                .map(Destination::mail);
    }
}
