package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Works out which groups some registrations merge. A group is named by its lowest customer ID. */
final class GroupMerger {

    /** Each ID points to a lower one of its group, and the lowest to itself. */
    private final Map<CustomerId, CustomerId> parents = new TreeMap<>();

    GroupMerger(Collection<Customer> customers) {
        customers.forEach(
                customer -> parents.put(customer.id(), requireNonNullElse(customer.groupId(), customer.id())));
    }

    void join(Registration registration) {
        CustomerIds groups =
                registration.customerIds().stream().map(this::groupOf).collect(toCustomerIds());
        groups.forEach(group -> parents.put(group, groups.first()));
    }

    Map<CustomerId, CustomerId> groupByCustomer() {
        Map<CustomerId, CustomerId> groups = new TreeMap<>();
        parents.keySet().forEach(id -> groups.put(id, groupOf(id)));
        return groups;
    }

    private CustomerId groupOf(CustomerId id) {
        CustomerId parent = parents.getOrDefault(id, id);
        return parent.equals(id) ? id : groupOf(parent);
    }
}
