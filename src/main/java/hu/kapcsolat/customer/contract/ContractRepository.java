package hu.kapcsolat.customer.contract;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
    private final PortalChangeWriter portalChanges;

    ContractRepository(JdbcClient jdbc, PortalChangeWriter portalChanges) {
        this.jdbc = jdbc;
        this.portalChanges = portalChanges;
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

    public List<ContractDetails> findDetails(CustomerIds ids) {
        return jdbc.sql("""
                SELECT contract_id, settings, %s due FROM contract
                WHERE customer_id IN (:ids) ORDER BY customer_id, contract_id""".formatted(INSTALL_DUE_ON))
                .param("ids", ids)
                .query((row, n) -> new ContractDetails(
                        ContractColumns.contractId(row),
                        new LineSettings(Columns.list(row, "settings")),
                        Columns.dateOrNull(row, "due")))
                .list();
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

    public void end(Contract contract, LocalDate lastDay) {
        if (!contract.endedBy(lastDay)) {
            portalChanges.apply(changeTo("contract", contract).set("ended_on", lastDay));
        }
    }

    /** Takes back an end that was set in the portal. If billing has fed the same day since, the contract has no end. */
    public void keepInForce(Contract contract) {
        portalChanges.apply(changeTo("contract", contract).set("ended_on", PortalChange.Special.TAKEN_BACK));
    }

    public void suspend(Contract contract, LocalDate first, LocalDate last) {
        portalChanges.apply(changeTo("hold", contract, HoldType.SUSPENDED, first)
                .set("last_day", last)
                .set("reason", HoldReason.REQUESTED));
    }

    public void callOffSuspension(Contract contract, LocalDate first) {
        portalChanges.apply(
                changeTo("hold", contract, HoldType.SUSPENDED, first).removal());
    }

    /** Stores the plans that are new or different in the altered contract. */
    public void savePlans(Contract contract, Contract altered) {
        for (Plan plan : altered.plans()) {
            if (!contract.plans().contains(plan)) {
                portalChanges.apply(changeTo("contract_plan", contract, plan.since())
                        .set("plan", plan.name())
                        .set("options", plan.options())
                        .set("monthly_fee", plan.monthlyFee())
                        .set("term_discount", plan.termDiscount())
                        .set("term_ends_on", plan.termEndsOn()));
            }
        }
    }

    /** Moves the end of the plan's fixed term, also in the later plans that carry the same term on. */
    public void moveTermEnd(Contract contract, Plan plan, LocalDate lastDay) {
        contract.plans().stream()
                .filter(later ->
                        !later.since().isBefore(plan.since()) && Objects.equals(later.termEndsOn(), plan.termEndsOn()))
                .forEach(later -> portalChanges.apply(
                        changeTo("contract_plan", contract, later.since()).set("term_ends_on", lastDay)));
    }

    public void setSettings(Contract contract, LineSettings settings) {
        portalChanges.apply(changeTo("contract", contract).set("settings", settings.names()));
    }

    private static PortalChange changeTo(String table, Contract contract, Object... restOfKey) {
        return PortalChange.to(
                table,
                contract.customerId(),
                Stream.concat(Stream.of(contract.id()), Stream.of(restOfKey)).toArray());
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
