package hu.kapcsolat.customer.contract;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Contracts with their plans and holds. */
@Repository
public class ContractRepository {

    /** An installation is due on the agreed day, or else this many days after the order. */
    private static final int INSTALL_DAYS = 30;

    private static final String INSTALL_DUE_ON =
            "IFNULL(install_due_on, ordered_on + INTERVAL " + INSTALL_DAYS + " DAY)";

    private final JdbcClient jdbc;

    ContractRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Reads them in one statement, which gives a row for each pair of a contract's plans and holds. */
    public List<Contract> findByCustomers(CustomerIds ids) {
        Map<String, Contract> contracts = new LinkedHashMap<>();
        jdbc.sql("""
                SELECT c.*, since, plan, options, monthly_fee, term_discount, term_ends_on,
                       kind, first_day, last_day, reason
                FROM contract c LEFT JOIN contract_plan USING (contract_id) LEFT JOIN hold USING (contract_id)
                WHERE %s ORDER BY customer_id, contract_id""".formatted(among("customer_id", ids)))
                .params(parametersOf(ids))
                .query(row -> {
                    String id = row.getString("contract_id");
                    Contract known = contracts.get(id);
                    contracts.put(id, known == null ? contract(row) : withPlanAndHold(known, row));
                });
        return List.copyOf(contracts.values());
    }

    public Query<List<ContractDetails>> findDetails(CustomerIds ids) {
        return Query.select(
                jdbc,
                "contract_id, settings, install_due_on, ordered_on",
                "contract WHERE customer_id IN (:ids)",
                Map.of("ids", ids),
                (row, n) -> new ContractDetails(
                        ContractColumns.contractId(row),
                        new LineSettings(Columns.list(row, "settings")),
                        installDueOn(row)));
    }

    private static @Nullable LocalDate installDueOn(ResultSet row) throws SQLException {
        LocalDate agreed = Columns.dateOrNull(row, "install_due_on");
        LocalDate ordered = Columns.dateOrNull(row, "ordered_on");
        return agreed != null || ordered == null ? agreed : ordered.plusDays(INSTALL_DAYS);
    }

    /**
     * Returns the contracts that were installed late, or are late now, each with its customer. One that is over counts
     * from the day {@code since}; one that is still awaited counts for a year after its day was missed.
     */
    public Map<ContractId, CustomerId> findInstalledLate(CustomerIds ids, LocalDate since, LocalDate today) {
        return findWhere(ids, since, today, """
                %1$s < LEAST(IFNULL(activated_on, :day), IFNULL(ended_on, :day), :day)
                AND IFNULL(IFNULL(activated_on, ended_on) >= :since, %1$s >= :day - INTERVAL 1 YEAR)""".formatted(INSTALL_DUE_ON));
    }

    /**
     * Returns the contracts that the operator has kept suspended on or after the day {@code since}, each with its
     * customer.
     */
    public Map<ContractId, CustomerId> findSuspendedByOperator(CustomerIds ids, LocalDate since, LocalDate today) {
        return findWhere(ids, since, today, """
                EXISTS (SELECT 1 FROM hold h WHERE h.contract_id = c.contract_id
                        AND kind = 'suspended' AND reason = 'operator' AND IFNULL(last_day, :day) >= :since)""");
    }

    private Map<ContractId, CustomerId> findWhere(CustomerIds ids, LocalDate since, LocalDate today, String condition) {
        Map<ContractId, CustomerId> owners = new LinkedHashMap<>();
        jdbc.sql("SELECT customer_id, contract_id FROM contract c WHERE " + among("customer_id", ids) + " AND "
                        + condition)
                .params(parametersOf(ids))
                .params(Map.of("day", today, "since", since))
                .query(row -> {
                    owners.put(ContractColumns.contractId(row), CustomerColumns.customerId(row));
                });
        return owners;
    }

    private static Contract contract(ResultSet row) throws SQLException {
        return new Contract(
                ContractColumns.contractId(row),
                CustomerColumns.customerId(row),
                Columns.constant(row, "service", ServiceType.class),
                row.getString("phone_number"),
                row.getString("install_address"),
                Columns.dateOrNull(row, "ordered_on"),
                Columns.dateOrNull(row, "activated_on"),
                Columns.dateOrNull(row, "ended_on"),
                ContractColumns.contractIdOrNull(row, "parent_contract_id"),
                ContractColumns.contractIdOrNull(row, "replaces_contract_id"),
                row.getBoolean("earns_points"),
                plan(row).map(List::of).orElse(List.of()),
                hold(row).map(List::of).orElse(List.of()));
    }

    private static Contract withPlanAndHold(Contract contract, ResultSet row) throws SQLException {
        Contract withPlan = plan(row).map(contract::with).orElse(contract);
        return hold(row)
                .filter(hold -> !contract.holds().contains(hold))
                .map(withPlan::with)
                .orElse(withPlan);
    }

    private static Optional<Plan> plan(ResultSet row) throws SQLException {
        if (row.getString("plan") == null) {
            return Optional.empty();
        }
        return Optional.of(new Plan(
                Columns.date(row, "since"),
                row.getString("plan"),
                Columns.list(row, "options"),
                row.getBigDecimal("monthly_fee"),
                row.getBigDecimal("term_discount"),
                Columns.dateOrNull(row, "term_ends_on")));
    }

    private static Optional<Hold> hold(ResultSet row) throws SQLException {
        if (row.getString("kind") == null) {
            return Optional.empty();
        }
        return Optional.of(new Hold(
                Columns.constant(row, "kind", HoldType.class),
                Columns.date(row, "first_day"),
                Columns.dateOrNull(row, "last_day"),
                Columns.constantOrNull(row, "reason", HoldReason.class)));
    }
}
