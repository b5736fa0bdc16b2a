package hu.kapcsolat.customer.household;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Who is registered with whom, and since when. For bundles a registration counts from the day it was declared. */
public final class RegistrationGraph {
    private final Map<CustomerId, List<Registration>> byCustomer = new HashMap<>();

    public RegistrationGraph(Collection<Registration> registrations) {
        registrations.forEach(registration -> registration
                .customerIds()
                .forEach(id ->
                        byCustomer.computeIfAbsent(id, any -> new ArrayList<>()).add(registration)));
    }

    /** Returns the IDs registered together with this one by the day, itself included; none if it is not registered. */
    public Set<CustomerId> groupOn(CustomerId customerId, LocalDate day) {
        Set<CustomerId> group = new TreeSet<>();
        Deque<CustomerId> toVisit = new ArrayDeque<>(List.of(customerId));
        while (!toVisit.isEmpty()) {
            for (Registration registration : of(toVisit.pop())) {
                if (!registration.declaredOn().isAfter(day)) {
                    registration.customerIds().stream().filter(group::add).forEach(toVisit::push);
                }
            }
        }
        return group;
    }

    /** Returns this ID and all that it is ever registered with. */
    public Set<CustomerId> everWith(CustomerId customerId) {
        Set<CustomerId> group = groupOn(customerId, LocalDate.MAX);
        group.add(customerId);
        return group;
    }

    public List<Registration> of(CustomerId customerId) {
        return byCustomer.getOrDefault(customerId, List.of());
    }
}
