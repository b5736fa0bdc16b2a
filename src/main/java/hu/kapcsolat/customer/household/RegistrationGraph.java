package hu.kapcsolat.customer.household;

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
    private final Map<String, List<Registration>> byCustomer = new HashMap<>();

    public RegistrationGraph(Collection<Registration> registrations) {
        registrations.forEach(registration -> registration
                .customerIds()
                .forEach(id ->
                        byCustomer.computeIfAbsent(id, any -> new ArrayList<>()).add(registration)));
    }

    /** The IDs registered together with this one by the day, itself included; none if it is not registered. */
    public Set<String> groupOn(String customerId, LocalDate day) {
        Set<String> group = new TreeSet<>();
        Deque<String> toVisit = new ArrayDeque<>(List.of(customerId));
        while (!toVisit.isEmpty()) {
            for (Registration registration : of(toVisit.pop())) {
                if (!registration.declaredOn().isAfter(day)) {
                    registration.customerIds().stream().filter(group::add).forEach(toVisit::push);
                }
            }
        }
        return group;
    }

    /** This ID and all that it is ever registered with. */
    public Set<String> everWith(String customerId) {
        Set<String> group = groupOn(customerId, LocalDate.MAX);
        group.add(customerId);
        return group;
    }

    public List<Registration> of(String customerId) {
        return byCustomer.getOrDefault(customerId, List.of());
    }
}
