package hu.kapcsolat.customer.billing;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.function.SingletonSupplier;

/** A month's own bills are in {@code charge}, and its further bills and credit notes in {@code invoice}. */
@Repository
public class ChargeRepository {
    private static final Comparator<Invoice> NEWEST_FIRST =
            comparing(Invoice::month).reversed().thenComparing(Invoice::further).thenComparing(Invoice::key);

    private final JdbcClient jdbc;

    ChargeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns what the month's bills add up to, by contract ID. */
    public Map<ContractId, Charge> of(CustomerIds customerIds, YearMonth month) {
        Map<ContractId, Charge> charges = new HashMap<>();
        String bills = """
                SELECT c.contract_id, net_amount, incoming_minutes
                FROM contract c STRAIGHT_JOIN %s b FORCE INDEX (PRIMARY) ON b.month = :month AND b.contract_id = c.contract_id
                WHERE %s""";
        String own = among("c.customer_id", customerIds);
        jdbc.sql(bills.formatted("charge", own) + " UNION ALL " + bills.formatted("invoice", own)
                        + " AND EXISTS (SELECT 1 FROM invoice WHERE month = :month)")
                .params(parametersOf(customerIds))
                .param("month", month.atDay(1))
                .query(row -> {
                    charges.merge(
                            ContractColumns.contractId(row),
                            new Charge(row.getBigDecimal(2), row.getInt(3)),
                            Charge::plus);
                });
        return charges;
    }

    /** Returns the same for many months at once. */
    public Map<YearMonth, Map<ContractId, Charge>> of(List<ContractId> contractIds, Set<YearMonth> months) {
        Map<YearMonth, Map<ContractId, Charge>> charges = new HashMap<>();
        if (contractIds.isEmpty() || months.isEmpty()) {
            return charges;
        }
        String bills =
                "SELECT month, contract_id, net_amount, incoming_minutes FROM %s FORCE INDEX (PRIMARY) WHERE month IN (:months) AND contract_id IN (:ids)";
        jdbc.sql(bills.formatted("charge") + " UNION ALL " + bills.formatted("invoice"))
                .param("ids", contractIds)
                .param("months", months.stream().map(month -> month.atDay(1)).toList())
                .query(row -> {
                    charges.computeIfAbsent(Columns.month(row, "month"), any -> new HashMap<>())
                            .merge(
                                    ContractColumns.contractId(row),
                                    new Charge(row.getBigDecimal(3), row.getInt(4)),
                                    Charge::plus);
                });
        return charges;
    }

    /** Returns a contract's bills through the month, to be read when they are asked for. */
    public InvoiceHistory historyOf(ContractId contractId, YearMonth last) {
        Supplier<MonthRange> billed = SingletonSupplier.of(
                () -> new MonthRange(earliestMonth().filter(last::isAfter).orElse(last), last));
        return new InvoiceHistory() {
            @Override
            public List<Invoice> in(MonthRange months) {
                return invoicesOf(List.of(contractId), months).fetched().values().stream()
                        .findFirst()
                        .orElse(List.of());
            }

            @Override
            public List<Invoice> latest(int most) {
                return in(billed.get()).stream().limit(most).toList();
            }
        };
    }

    /** Gives the contracts' bills for those months, newest first. */
    public Query<Map<ContractId, List<Invoice>>> invoicesOf(Collection<ContractId> contractIds, MonthRange months) {
        if (contractIds.isEmpty()) {
            return Query.of(Map::of);
        }
        return Query.concat(invoices(contractIds, months, false), invoices(contractIds, months, true))
                .map(found -> found.stream()
                        .sorted(Map.Entry.comparingByValue(NEWEST_FIRST))
                        .collect(groupingBy(
                                Map.Entry::getKey,
                                mapping(Map.Entry::getValue, collectingAndThen(toList(), CreditNotes::applyTo)))));
    }

    /** Both parts of the key are given as constants, so each month is one look-up whatever the statistics say. */
    private Query<List<Map.Entry<ContractId, Invoice>>> invoices(
            Collection<ContractId> contractIds, MonthRange months, boolean further) {
        return Query.select(
                jdbc,
                "contract_id, month, net_amount, gross_amount, invoice_number, due_on, reminded_on, paid_on, payment_reported",
                (further ? "invoice" : "charge")
                        + " FORCE INDEX (PRIMARY) WHERE month IN (:months) AND contract_id IN (:ids)",
                Map.of("months", months.firstDays(), "ids", contractIds),
                (row, n) -> Map.entry(
                        ContractColumns.contractId(row),
                        new Invoice(
                                Columns.month(row, "month"),
                                row.getBigDecimal("net_amount"),
                                row.getBigDecimal("gross_amount"),
                                row.getString("invoice_number"),
                                Columns.dateOrNull(row, "due_on"),
                                Columns.dateOrNull(row, "reminded_on"),
                                Columns.dateOrNull(row, "paid_on"),
                                row.getBoolean("payment_reported"),
                                further,
                                BigDecimal.ZERO)));
    }

    /** Gives what the contracts' bills for those months have settled. */
    public Query<List<Settlement>> settlementsOf(Collection<ContractId> contractIds, MonthRange months) {
        return contractIds.isEmpty()
                ? Query.of(List::of)
                : Query.concat(settlements("charge", contractIds, months), settlements("invoice", contractIds, months));
    }

    /** A bill whose import is not on record is older than that record, and so came in time for all that its month allows. */
    private Query<List<Settlement>> settlements(String table, Collection<ContractId> contractIds, MonthRange months) {
        return Query.select(
                jdbc,
                "month, settles, settles_reported, started_at",
                table
                        + " FORCE INDEX (PRIMARY) LEFT JOIN import_run ON id = added_by WHERE month IN (:months) AND contract_id IN (:ids)",
                Map.of("months", months.firstDays(), "ids", contractIds),
                (row, n) -> new Settlement(
                        Columns.month(row, "month"),
                        row.getBoolean("settles_reported") ? Columns.list(row, "settles") : null,
                        requireNonNullElse(Columns.instantOrNull(row, "started_at"), Instant.MAX)));
    }

    public Optional<YearMonth> earliestMonth() {
        return jdbc.sql("""
                        (SELECT month FROM charge ORDER BY month LIMIT 1)
                        UNION ALL (SELECT month FROM invoice ORDER BY month LIMIT 1) ORDER BY month LIMIT 1""").query((row, n) -> Columns.month(row, "month")).optional();
    }

    /** Of the contracts that were billed the month before and are in force at this one's end, so many have no bill in it. */
    public record Coverage(long expected, long missing) {}

    public Coverage coverageOf(YearMonth month) {
        return jdbc.sql("""
                SELECT COUNT(*), IFNULL(SUM(IF(b.month IS NULL,
                    NOT EXISTS (SELECT 1 FROM invoice i WHERE i.month = :month AND i.contract_id = c.contract_id), 0)), 0)
                FROM charge earlier FORCE INDEX (PRIMARY) STRAIGHT_JOIN contract c ON c.contract_id = earlier.contract_id
                LEFT JOIN charge b FORCE INDEX (PRIMARY) ON b.month = :month AND b.contract_id = c.contract_id
                WHERE earlier.month = :previous AND IFNULL(c.ended_on, :end) >= :end""")
                .params(Map.of(
                        "month",
                        month.atDay(1),
                        "previous",
                        month.minusMonths(1).atDay(1),
                        "end",
                        month.atEndOfMonth()))
                .query((row, n) -> new Coverage(row.getLong(1), row.getLong(2)))
                .single();
    }

    /** Returns the first of the contracts that have a bill for the month. */
    public List<ContractId> billedIn(YearMonth month, int most) {
        return jdbc.sql("""
                (SELECT contract_id FROM charge WHERE month = :month LIMIT :most)
                UNION (SELECT contract_id FROM invoice WHERE month = :month LIMIT :most) LIMIT :most""")
                .params(Map.of("month", month.atDay(1), "most", most))
                .query((row, n) -> ContractColumns.contractId(row))
                .list();
    }

    public boolean existFor(YearMonth month) {
        return !billedIn(month, 1).isEmpty();
    }

    /** Returns how many bills each month has: its own, or the further ones. */
    public SortedMap<YearMonth, Long> countByMonth(boolean further) {
        SortedMap<YearMonth, Long> counts = new TreeMap<>();
        jdbc.sql("SELECT month, COUNT(*) FROM " + (further ? "invoice" : "charge") + " GROUP BY month")
                .query(row -> {
                    counts.put(Columns.month(row, "month"), row.getLong(2));
                });
        return counts;
    }
}
