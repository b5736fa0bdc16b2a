package hu.kapcsolat.customer.household;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Loads portfolios, with the same two statements for one household or a thousand. */
@Repository
public class PortfolioLoader {
    private final JdbcClient jdbc;
    private final CustomerRepository customers;

    PortfolioLoader(JdbcClient jdbc, CustomerRepository customers) {
        this.jdbc = jdbc;
        this.customers = customers;
    }

    /** All that a subscriber may see: their ID and those unified with it. */
    public Portfolio householdOf(String customerId) {
        List<Customer> household = customers.householdOf(customerId);
        List<String> ids = household.stream().map(Customer::id).toList();
        return new Portfolio(household, ids.isEmpty() ? List.of() : contracts(ids));
    }

    /** The IDs must be whole groups, as {@link CustomerRepository#withGroups} gives them. */
    public Portfolio of(Collection<String> ids) {
        List<Contract> contracts = contracts(ids);
        return ids instanceof Chunk chunk
                ? new Portfolio(chunk, customers.all(ids), contracts)
                : new Portfolio(customers.all(ids), contracts);
    }

    /** A contract comes as one row for each pair of its plans and holds. Nearly all have one plan and no hold. */
    private List<Contract> contracts(Collection<String> ids) {
        Map<String, Contract> contracts = new LinkedHashMap<>();
        Chunk.select(jdbc, ids, """
                SELECT c.*, since, plan, options, monthly_fee, term_discount, term_ends_on, portal_term_ends_on, kind, first_day, last_day, reason
                FROM contract c LEFT JOIN contract_plan USING (contract_id) LEFT JOIN hold USING (contract_id)
                WHERE customer_id IN (:ids) ORDER BY customer_id, contract_id""").query(row -> {
            String id = row.getString("contract_id");
            contracts.put(id, contract(row, contracts.get(id)));
        });
        return List.copyOf(contracts.values());
    }

    private static Contract contract(ResultSet row, @Nullable Contract soFar) throws SQLException {
        return new Contract(
                row.getString("contract_id"),
                row.getString("customer_id"),
                Columns.constant(row, "service", ServiceType.class),
                row.getString("phone_number"),
                Columns.dateOrNull(row, "ordered_on"),
                Columns.dateOrNull(row, "activated_on"),
                Columns.dateOrNull(row, Columns.amended(row, "ended_on")),
                row.getString("parent_contract_id"),
                row.getString("replaces_contract_id"),
                row.getBoolean("earns_points"),
                adding(
                        row.getString("plan") == null ? null : plan(row),
                        soFar == null ? List.of() : soFar.plans(),
                        Plan::since),
                adding(
                        row.getString("kind") == null ? null : hold(row),
                        soFar == null ? List.of() : soFar.holds(),
                        Hold::from));
    }

    /** Oldest first. */
    private static <T> List<T> adding(@Nullable T one, List<T> known, Function<T, LocalDate> start) {
        if (one == null || known.contains(one)) {
            return known;
        }
        return known.isEmpty()
                ? List.of(one)
                : Stream.concat(known.stream(), Stream.of(one))
                        .sorted(comparing(start))
                        .toList();
    }

    private static Plan plan(ResultSet row) throws SQLException {
        return new Plan(
                Columns.date(row, "since"),
                row.getString("plan"),
                Columns.list(row, "options"),
                row.getBigDecimal("monthly_fee"),
                row.getBigDecimal("term_discount"),
                Columns.dateOrNull(row, Columns.amended(row, "term_ends_on")));
    }

    private static Hold hold(ResultSet row) throws SQLException {
        return new Hold(
                Columns.constant(row, "kind", HoldType.class),
                Columns.date(row, "first_day"),
                Columns.dateOrNull(row, "last_day"),
                row.getString("reason") == null ? null : Columns.constant(row, "reason", HoldReason.class));
    }
}
