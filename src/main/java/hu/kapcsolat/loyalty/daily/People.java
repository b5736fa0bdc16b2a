package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts customer IDs by person. IDs are one person's if they are unified, or have the same name and the same e-mail
 * address or contact phone.
 */
final class People {
    private People() {}

    static List<List<Customer>> among(List<Customer> customers) {
        Map<Object, List<Customer>> byMark = new HashMap<>();
        customers.forEach(customer -> marks(customer)
                .forEach(mark ->
                        byMark.computeIfAbsent(mark, any -> new ArrayList<>()).add(customer)));

        Set<CustomerId> placed = new HashSet<>();
        List<List<Customer>> people = new ArrayList<>();
        for (Customer first : customers) {
            if (placed.add(first.id())) {
                List<Customer> person = new ArrayList<>(List.of(first));
                for (int next = 0; next < person.size(); next++) {
                    marks(person.get(next))
                            .flatMap(mark -> Stream.ofNullable(byMark.remove(mark)))
                            .flatMap(List::stream)
                            .filter(other -> placed.add(other.id()))
                            .forEach(person::add);
                }
                people.add(person);
            }
        }
        return people;
    }

    private static Stream<Object> marks(Customer customer) {
        return Stream.concat(
                Stream.of(customer.householdId()),
                Stream.of(customer.email(), customer.contactPhone())
                        .filter(Objects::nonNull)
                        .map(contact -> Names.key(contact + "|" + customer.name())));
    }
}
