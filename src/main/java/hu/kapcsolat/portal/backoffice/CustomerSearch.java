package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.References;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Tells from its shape what a search term is. Every look-up uses an index. */
@Repository
class CustomerSearch {
    static final int MOST = 25;

    private final JdbcClient jdbc;
    private final CustomerRepository customers;

    CustomerSearch(JdbcClient jdbc, CustomerRepository customers) {
        this.jdbc = jdbc;
        this.customers = customers;
    }

    List<Customer> find(String term) {
        // Nine digits can be an ID and a mobile number without its prefix.
        List<String> ids = Stream.of(
                        Digits.exactly(Customer.ID_LENGTH, term).map(id -> ids("customer WHERE customer_id = ?", id)),
                        Digits.exactly(CardNumber.LENGTH, term)
                                .map(number -> ids("card WHERE card_number = ?", number)),
                        PhoneNumbers.canonical(term).map(number -> ids("contract WHERE phone_number = ?", number)),
                        Optional.of(term.toUpperCase(Locale.ROOT))
                                .filter(References::isWellFormed)
                                .map(reference -> ids("service_request WHERE reference = ?", reference)),
                        Optional.of(ids(
                                "customer WHERE search_name LIKE ? ORDER BY search_name",
                                term.replaceAll("[\\\\%_]", "\\\\$0") + "%")))
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return ids.isEmpty()
                ? List.of()
                : customers.all(ids).stream().sorted(comparing(Customer::name)).toList();
    }

    private List<String> ids(String from, String value) {
        return jdbc.sql("SELECT customer_id FROM " + from + " LIMIT " + MOST)
                .param(value)
                .query((row, n) -> row.getString(1))
                .list();
    }
}
