package hu.kapcsolat.customer.directory;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads customer IDs from rows, and limits a query to some of them. */
public final class CustomerColumns {

    private CustomerColumns() {}

    /**
     * Returns the SQL condition that the column holds one of the IDs. Bind it with {@link #parametersOf}. A locking
     * statement should use a plain {@code IN} instead, because a range also waits for the row after it.
     */
    public static String among(String column, CustomerIds ids) {
        CustomerIds.Range range = ids.range();
        String listed = column + " IN (:ids)";
        if (range == null) {
            return ids.isEmpty() ? "FALSE" : listed;
        }
        String inRange = column + " BETWEEN :first_id AND :last_id";
        String condition = ids.outsideRange().isEmpty() ? inRange : "(" + inRange + " OR " + listed + ")";
        // Wrapped in a function, the gaps only filter the rows. Otherwise they would cut the range into many small
        // ones.
        return range.gaps().isEmpty() ? condition : "(" + condition + " AND CONCAT(" + column + ") NOT IN (:gap_ids))";
    }

    public static Map<String, Object> parametersOf(CustomerIds ids) {
        CustomerIds.Range range = ids.range();
        return range == null
                ? Map.of("ids", ids)
                : Map.of(
                        "first_id",
                        range.first(),
                        "last_id",
                        range.last(),
                        "ids",
                        ids.outsideRange(),
                        "gap_ids",
                        range.gaps());
    }

    public static CustomerId customerId(ResultSet row) throws SQLException {
        return new CustomerId(row.getString("customer_id"));
    }

    /** Both NULL and the empty text stand for no customer. */
    public static @Nullable CustomerId customerIdOrNull(ResultSet row, String column) throws SQLException {
        String id = row.getString(column);
        return id == null || id.isEmpty() ? null : new CustomerId(id);
    }

    /** Runs a query whose first column is a customer ID. */
    public static CustomerIds customerIds(JdbcClient.StatementSpec query) {
        return CustomerIds.of(
                query.query((row, n) -> new CustomerId(row.getString(1))).list());
    }

    public static Map<String, Object> parametersOf(CustomerIds ids, String name, Object value) {
        Map<String, Object> parameters = new HashMap<>(parametersOf(ids));
        parameters.put(name, value);
        return parameters;
    }
}
