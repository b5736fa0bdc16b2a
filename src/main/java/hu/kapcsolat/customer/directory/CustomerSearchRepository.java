package hu.kapcsolat.customer.directory;

import static java.util.Comparator.comparingInt;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds customers by what they say of themselves. Case and accents make no difference, and every look-up uses an index. */
@Repository
public class CustomerSearchRepository {
    /** The whole name, and each of its further words, by the index that has it. */
    private static final List<Map.Entry<String, String>> NAME_INDEXES = List.of(
            Map.entry("customer_by_name", "search_name"),
            Map.entry("customer_by_word_2", "search_word_2"),
            Map.entry("customer_by_word_3", "search_word_3"),
            Map.entry("customer_by_word_4", "search_word_4"),
            Map.entry("customer_by_word_5", "search_word_5"));

    private final JdbcClient jdbc;

    CustomerSearchRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the first of those whose name has all the words, and who were born on the day if one is given. */
    public List<Customer> findByName(List<String> words, @Nullable LocalDate born, int most) {
        if (born != null) {
            return find("customer_by_birth", "birth_date = ?", born, "search_name", words, most);
        }
        // The longest word is the likeliest to be rare.
        String start = literal(Collections.max(words, comparingInt(String::length))) + "%";
        Set<Customer> found = new LinkedHashSet<>();
        for (Map.Entry<String, String> index : NAME_INDEXES) {
            if (found.size() < most) {
                found.addAll(find(index.getKey(), index.getValue() + " LIKE ?", start, index.getValue(), words, most));
            }
        }
        return found.stream().limit(most).toList();
    }

    public CustomerIds findByEmail(String address, int most) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT customer_id FROM customer FORCE INDEX (customer_by_email) WHERE search_email = ? LIMIT ?")
                .params(address, most));
    }

    public CustomerIds findByCompanyNumber(String number, int most) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT customer_id FROM customer FORCE INDEX (customer_by_company) WHERE search_company = ? LIMIT ?")
                .params(number.replaceAll("[\\s\\p{Pd}]", ""), most));
    }

    private List<Customer> find(
            String index, String condition, Object key, String order, List<String> words, int most) {
        return jdbc.sql("SELECT * FROM customer FORCE INDEX (%s) WHERE %s%s ORDER BY %s, customer_id LIMIT ?"
                        .formatted(index, condition, " AND search_name LIKE ?".repeat(words.size()), order))
                .param(key)
                .params(words.stream().map(word -> "%" + literal(word) + "%").toList())
                .param(most)
                .query(CustomerRepository::customer)
                .list();
    }

    private static String literal(String text) {
        return text.replaceAll("[\\\\%_]", "\\\\$0");
    }
}
