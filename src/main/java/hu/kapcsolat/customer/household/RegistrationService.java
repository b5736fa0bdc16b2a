package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Applies registrations, which joins their customer IDs into groups. */
@Component
public class RegistrationService {

    private final RegistrationRepository registrations;
    private final CustomerRepository customers;

    RegistrationService(RegistrationRepository registrations, CustomerRepository customers) {
        this.registrations = registrations;
        this.customers = customers;
    }

    /**
     * Applies the next chunk of imported registrations that were declared by the day, and returns how many there were.
     */
    public int applyNextDue(LocalDate day) {
        List<Registration> due = registrations.findUnapplied(day, CustomerRepository.CHUNK_SIZE);
        if (!due.isEmpty()) {
            apply(due);
        }
        return due.size();
    }

    /** Applies the imported registrations that these customers declared by the day. */
    public void applyDue(CustomerIds ids, LocalDate day) {
        List<Registration> due = registrations.findUnapplied(ids, day);
        if (!due.isEmpty()) {
            apply(due);
        }
    }

    /** Returns the customers that any registration names together with these, applied or not. */
    public CustomerIds registeredWith(CustomerIds ids) {
        return namedBy(registrations.naming(ids).get());
    }

    /** Applies registrations that were just declared, with the address for the joint card of all the IDs.  */
    public void register(List<Registration> declared, CustomerIds joined, String cardAddress) {
        apply(declared);
        declared.forEach(registrations::markMadeInPortal);
        registrations.setCardAddress(joined, cardAddress);
    }

    /** Makes the pending registrations of different people wait, and frees those whose customers now agree. */
    public void screen() {
        registrations.setWaiting(ofDifferentPeople(false));
    }

    /** Returns the registrations that have joined what seem to be different people, and that nobody vouches for. */
    public List<Registration> findJoinedStrangers() {
        return ofDifferentPeople(true);
    }

    /** Marks the applied ones among these as pending, and the pending ones as applied. */
    public void reverse(List<StoredRegistration> wrong) {
        wrong.stream()
                .collect(Collectors.partitioningBy(
                        one -> !one.applied(),
                        Collectors.mapping(StoredRegistration::registration, Collectors.toList())))
                .forEach((due, some) -> registrations.setApplied(some, due));
    }

    /** Puts the customers in the groups that their applied registrations now make, and returns them. The IDs must be locked, and include all that those registrations name. */
    public List<Customer> regroup(CustomerIds ids) {
        List<Customer> before = customers.findAll(ids);
        List<Customer> after = GroupMerger.regroup(
                before,
                registrations.findAll(ids).stream()
                        .filter(StoredRegistration::applied)
                        .map(StoredRegistration::registration)
                        .toList());
        Set<Customer> unchanged = Set.copyOf(before);
        customers.saveGroups(
                after.stream().filter(customer -> !unchanged.contains(customer)).toList());
        return after;
    }

    /** Returns these IDs, those unified with them, and all that an applied registration joins to any of those. */
    public CustomerIds withAppliedPartners(CustomerIds ids) {
        CustomerIds grouped = customers.withGroups(ids);
        CustomerIds reached = grouped.plus(registrations.findAll(grouped).stream()
                .filter(StoredRegistration::applied)
                .flatMap(one -> one.registration().customerIds().stream())
                .collect(toCustomerIds()));
        return reached.size() == grouped.size() ? reached : withAppliedPartners(reached);
    }

    private List<Registration> ofDifferentPeople(boolean applied) {
        List<Registration> unvouched = registrations.findUnvouched(applied);
        List<Registration> different = new ArrayList<>();
        for (int from = 0; from < unvouched.size(); from += CustomerRepository.CHUNK_SIZE) {
            List<Registration> some =
                    unvouched.subList(from, Math.min(unvouched.size(), from + CustomerRepository.CHUNK_SIZE));
            Map<CustomerId, Customer> named =
                    customers.findAll(namedBy(some)).stream().collect(toMap(Customer::id, identity()));
            some.stream()
                    .filter(one -> !requireNonNull(named.get(one.customerId()))
                            .isSamePersonAs(requireNonNull(named.get(one.withCustomerId()))))
                    .forEach(different::add);
        }
        return different;
    }

    private static CustomerIds namedBy(List<Registration> registrations) {
        return registrations.stream().flatMap(one -> one.customerIds().stream()).collect(toCustomerIds());
    }

    private void apply(List<Registration> declared) {
        List<Customer> members = customers.findAll(customers.lockGroups(namedBy(declared)));
        GroupMerger merger = new GroupMerger(members);
        declared.forEach(merger::join);
        Map<CustomerId, CustomerId> groups = merger.groupByCustomer();
        customers.saveGroups(members.stream()
                .map(member -> member.inGroup(groups.get(member.id())))
                .toList());
        registrations.saveApplied(declared);
    }
}
