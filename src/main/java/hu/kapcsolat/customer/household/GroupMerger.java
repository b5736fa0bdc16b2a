package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Works out which groups some registrations merge. A group is named by its lowest customer ID. */
public final class GroupMerger {

    /** Each ID points to a lower one of its group, and the lowest to itself. */
    private final Map<CustomerId, CustomerId> parents = new TreeMap<>();

    GroupMerger(Collection<Customer> customers) {
        customers.forEach(customer -> parents.put(customer.id(), customer.householdId()));
    }

    /** Returns the customers in the groups that these registrations alone would make. */
    public static List<Customer> regroup(List<Customer> customers, List<Registration> registrations) {
        GroupMerger merger = new GroupMerger(
                customers.stream().map(customer -> customer.inGroup(null)).toList());
        registrations.forEach(merger::join);
        CustomerIds registered = registrations.stream()
                .flatMap(one -> one.customerIds().stream())
                .collect(toCustomerIds());
        return customers.stream()
                .map(customer ->
                        customer.inGroup(registered.contains(customer.id()) ? merger.groupOf(customer.id()) : null))
                .toList();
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
