package hu.kapcsolat.customer;

import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Loads portfolios, with the same four statements for one household or a thousand. */
@Repository
public class Portfolios {
    private final JdbcClient jdbc;
    private final Customers customers;

    Portfolios(JdbcClient jdbc, Customers customers) {
        this.jdbc = jdbc;
        this.customers = customers;
    }

    /** All that a subscriber may see: their ID and those unified with it. */
    public Portfolio householdOf(String customerId) {
        return of(customers.withGroups(List.of(customerId)));
    }

    /** The IDs must be whole groups, as {@link Customers#withGroups} gives them. */
    public Portfolio of(Collection<String> ids) {
        Map<String, List<Plan>> plans = byContract("contract_plan", "since", ids, Portfolios::plan);
        Map<String, List<Hold>> holds = byContract("hold", "first_day", ids, Portfolios::hold);
        List<Contract> contracts = jdbc.sql(
                        "SELECT * FROM contract WHERE customer_id IN (:ids) ORDER BY customer_id, contract_id")
                .param("ids", ids)
                .query((row, n) -> new Contract(
                        row.getString("contract_id"),
                        row.getString("customer_id"),
                        Columns.constant(row, "service", Service.class),
                        row.getString("phone_number"),
                        Columns.dateOrNull(row, "ordered_on"),
                        Columns.dateOrNull(row, "activated_on"),
                        Columns.dateOrNull(row, Columns.amended(row, "ended_on")),
                        row.getString("parent_contract_id"),
                        row.getString("replaces_contract_id"),
                        row.getBoolean("earns_points"),
                        plans.getOrDefault(row.getString("contract_id"), List.of()),
                        holds.getOrDefault(row.getString("contract_id"), List.of())))
                .list();
        return new Portfolio(customers.all(ids), contracts);
    }

    private <T> Map<String, List<T>> byContract(
            String table, String order, Collection<String> ids, RowMapper<T> mapper) {
        Map<String, List<T>> found = new HashMap<>();
        jdbc.sql("SELECT t.* FROM contract c STRAIGHT_JOIN " + table
                        + " t ON t.contract_id = c.contract_id WHERE c.customer_id IN (:ids) ORDER BY " + order)
                .param("ids", ids)
                .query(row -> {
                    found.computeIfAbsent(row.getString("contract_id"), id -> new ArrayList<>())
                            .add(mapper.mapRow(row, 0));
                });
        return found;
    }

    private static Plan plan(ResultSet row, int rowNumber) throws SQLException {
        return new Plan(
                Columns.date(row, "since"),
                row.getString("plan"),
                Columns.list(row, "options"),
                row.getBigDecimal("monthly_fee"),
                row.getBigDecimal("term_discount"),
                Columns.dateOrNull(row, Columns.amended(row, "term_ends_on")));
    }

    private static Hold hold(ResultSet row, int rowNumber) throws SQLException {
        return new Hold(
                Columns.constant(row, "kind", Hold.Kind.class),
                Columns.date(row, "first_day"),
                Columns.dateOrNull(row, "last_day"),
                row.getString("reason") == null ? null : Columns.constant(row, "reason", Hold.Reason.class));
    }
}
