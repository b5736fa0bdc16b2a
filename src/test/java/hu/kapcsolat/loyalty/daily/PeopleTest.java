package hu.kapcsolat.loyalty.daily;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerType;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleTest {

    @Test
    void idsAreOnePersonsByTheirGroupOrByANameWithAContact() {
        List<Customer> customers = List.of(
                customer(1, "Minta Anna", "a@example.org", null),
                customer(2, "MINTA ANNA", "a@example.org", "+36 30 555 0101"),
                customer(3, "Minta Anna", null, "+36 30 555 0101").inGroup(new CustomerId("100000003")),
                customer(4, "Kovács Anna", null, null).inGroup(new CustomerId("100000003")),
                customer(5, "Minta Bea", "a@example.org", null),
                customer(6, "Minta Anna", null, null),
                customer(7, "Minta Anna", null, null));

        assertThat(People.among(customers))
                .containsExactly(
                        customers.subList(0, 4),
                        customers.subList(4, 5),
                        customers.subList(5, 6),
                        customers.subList(6, 7));
    }

    private static Customer customer(int number, String name, String email, String phone) {
        return new Customer(
                new CustomerId("10000000" + number),
                CustomerType.INDIVIDUAL,
                name,
                null,
                null,
                email,
                phone,
                null,
                false,
                null,
                null);
    }
}
