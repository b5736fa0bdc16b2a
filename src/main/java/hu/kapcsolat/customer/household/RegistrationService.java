package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import java.time.LocalDate;
import java.util.List;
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
        return registrations.naming(ids).stream()
                .flatMap(one -> one.customerIds().stream())
                .collect(toCustomerIds());
    }

    /** Applies registrations that were just declared, with the address for the joint card of all the IDs. */
    public void register(List<Registration> declared, CustomerIds joined, String cardAddress) {
        apply(declared);
        registrations.setCardAddress(joined, cardAddress);
    }

    private void apply(List<Registration> declared) {
        CustomerIds named =
                declared.stream().flatMap(one -> one.customerIds().stream()).collect(toCustomerIds());
        GroupMerger merger = new GroupMerger(customers.findAll(customers.lockGroups(named)));
        declared.forEach(merger::join);
        customers.setGroups(merger.groupByCustomer());
        registrations.saveApplied(declared);
    }
}
