package hu.kapcsolat.customer.household;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.Customer;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Merges groups of customer IDs. Each ID points toward the lowest ID of its group. */
final class GroupMerger {
    private final Map<String, String> toward = new TreeMap<>();

    GroupMerger(Collection<Customer> customers) {
        customers.forEach(customer -> toward.put(customer.id(), requireNonNullElse(customer.groupId(), customer.id())));
    }

    void join(Registration registration) {
        List<String> heads =
                registration.customerIds().stream().map(this::lowestWith).toList();
        heads.forEach(head -> toward.put(head, Collections.min(heads)));
    }

    Set<String> customerIds() {
        return toward.keySet();
    }

    String lowestWith(String id) {
        String next = toward.getOrDefault(id, id);
        return next.equals(id) ? id : lowestWith(next);
    }
}
