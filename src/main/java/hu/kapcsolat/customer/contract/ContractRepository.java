package hu.kapcsolat.customer.contract;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.Dates;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Contracts with their plans and holds. A change that is made here stands until the feed brings a new value for that
 * field, and its caller must hold the customer's lock.
 */
@Repository
public class ContractRepository {

    /** An installation is due on the agreed day, or else 30 days after the order. */
    private static final String INSTALL_DUE_ON = "IFNULL(install_due_on, ordered_on + INTERVAL 30 DAY)";

    private final JdbcClient jdbc;

    ContractRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Reads them in one statement, which gives a row for each pair of a contract's plans and holds. */
    public List<Contract> findByCustomers(CustomerIds ids) {
        Map<String, Contract> contracts = new LinkedHashMap<>();
        jdbc.sql("""
                SELECT c.*, since, plan, options, monthly_fee, term_discount, term_ends_on, portal_term_ends_on,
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

    public List<ContractDetails> findDetails(CustomerIds ids) {
        return jdbc.sql("""
                SELECT contract_id, IFNULL(portal_settings, settings) choices, %s due FROM contract
                WHERE customer_id IN (:ids) ORDER BY customer_id, contract_id""".formatted(INSTALL_DUE_ON))
                .param("ids", ids)
                .query((row, n) -> new ContractDetails(
                        ContractColumns.contractId(row),
                        new LineSettings(Columns.list(row, "choices")),
                        Columns.dateOrNull(row, "due")))
                .list();
    }

    /**
     * Returns the contracts that were installed late, or are late now, each with its customer. One that is over counts
     * from the day {@code since}; one that is still awaited counts for a year after its day was missed.
     */
    public Map<ContractId, CustomerId> findInstalledLate(CustomerIds ids, LocalDate since, LocalDate today) {
        return findWhere(ids, since, today, """
                %1$s < LEAST(IFNULL(activated_on, :day), COALESCE(portal_ended_on, ended_on, :day), :day)
                AND IFNULL(COALESCE(activated_on, portal_ended_on, ended_on) >= :since, %1$s >= :day - INTERVAL 1 YEAR)""".formatted(INSTALL_DUE_ON));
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

    public void end(Contract contract, LocalDate lastDay) {
        jdbc.sql("""
                UPDATE contract SET portal_ended_on = :day
                WHERE contract_id = :id AND IFNULL(IFNULL(portal_ended_on, ended_on) > :day, TRUE)""").params(Map.of("day", lastDay, "id", contract.id())).update();
    }

    /** Takes back an end on that day. If billing has fed the same day since, "no end" stands in its place. */
    public void keepInForce(Contract contract, LocalDate lastDay) {
        jdbc.sql("UPDATE contract SET portal_ended_on = IF(ended_on = ?, ?, NULL) WHERE contract_id = ?")
                .params(lastDay, Dates.LATEST, contract.id())
                .update();
    }

    public void callOffSuspension(Contract contract, LocalDate first) {
        jdbc.sql("DELETE FROM hold WHERE contract_id = ? AND kind = 'suspended' AND first_day = ?")
                .params(contract.id(), first)
                .update();
    }

    /** The plan takes the place of one that starts on the same day. */
    public void addPlan(Contract contract, Plan plan) {
        jdbc.sql(
                        "REPLACE INTO contract_plan (contract_id, since, plan, options, monthly_fee, term_ends_on) VALUES (?, ?, ?, NULLIF(?, ''), ?, ?)")
                .params(contract.id(), plan.since(), plan.name(), String.join("|", plan.options()), plan.monthlyFee())
                .param(plan.termEndsOn())
                .update();
    }

    public void suspend(Contract contract, LocalDate first, LocalDate last) {
        jdbc.sql(
                        "REPLACE INTO hold (contract_id, kind, first_day, last_day, reason) VALUES (?, 'suspended', ?, ?, 'requested')")
                .params(contract.id(), first, last)
                .update();
    }

    /** Moves the end of the plan's fixed term, also in the later plans that carry the same term on. */
    public void moveTermEnd(Contract contract, Plan plan, LocalDate lastDay) {
        jdbc.sql("""
                UPDATE contract_plan SET portal_term_ends_on = ?
                WHERE contract_id = ? AND since >= ? AND IFNULL(portal_term_ends_on, term_ends_on) = ?""")
                .params(lastDay, contract.id(), plan.since())
                .param(plan.termEndsOn())
                .update();
    }

    public void setSettings(Contract contract, LineSettings settings) {
        jdbc.sql("UPDATE contract SET portal_settings = ? WHERE contract_id = ?")
                .params(String.join("|", settings.names()), contract.id())
                .update();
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
                Columns.dateOrNull(row, CustomerColumns.effective(row, "ended_on")),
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
                Columns.dateOrNull(row, CustomerColumns.effective(row, "term_ends_on"))));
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
