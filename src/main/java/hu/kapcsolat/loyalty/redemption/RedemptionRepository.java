package hu.kapcsolat.loyalty.redemption;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.money.Forints;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class RedemptionRepository {

    static final String TABLE = "redemption";
    private static final String NOT_REFUNDED =
            "NOT EXISTS (SELECT 1 FROM redemption refund WHERE refund.reverses = redemption.reference)";

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final Clock clock;

    RedemptionRepository(JdbcClient jdbc, BatchWriter batches, Clock clock) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.clock = clock;
    }

    /** {@code returnedBefore} is how many points of its purchase had come back before a return. */
    void add(Redemption redemption, long returnedBefore) {
        batches.write(
                """
                INSERT INTO redemption (reference, kind, customer_id, contract_id, points, forints, offer_id, partner_id,
                  reverses, title_en, title_hu, booked_on, recorded_at, returned_before, for_contract_id, code, recipient, address)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                List.of(redemption),
                one -> row(
                        one.reference(),
                        one.type(),
                        one.unit().customerId(),
                        one.unit().contractKey(),
                        one.points(),
                        one.forints().value(),
                        one.offerId(),
                        one.partnerId(),
                        one.reverses(),
                        one.title().en(),
                        one.title().hu(),
                        one.bookedOn(),
                        Columns.now(clock),
                        returnedBefore,
                        one.forContract(),
                        one.handover().code(),
                        one.handover().recipient(),
                        one.handover().address()));
    }

    Optional<Redemption> findTillPurchase(String reference, PartnerId partnerId) {
        return jdbc.sql("SELECT * FROM redemption WHERE reference = ? AND partner_id = ? AND kind = 'till'")
                .params(reference, partnerId)
                .query((row, n) -> redemption(row))
                .optional();
    }

    /** Returns the customers' offers and bill credits that billing has not been given, and that have not been refunded, newest first. */
    List<Redemption> findRefundable(CustomerIds ids) {
        return jdbc.sql(
                        "SELECT * FROM redemption WHERE customer_id IN (:ids) AND kind IN ('bill_credit', 'offer') AND exported_at IS NULL AND "
                                + NOT_REFUNDED + " ORDER BY id DESC")
                .param("ids", ids)
                .query((row, n) -> redemption(row))
                .list();
    }

    /** Finds anybody's purchase or return, so the caller must be staff. */
    public Optional<CustomerId> findCustomer(String reference) {
        return jdbc.sql("SELECT customer_id FROM redemption WHERE reference = ?")
                .param(reference)
                .query((row, n) -> CustomerColumns.customerId(row))
                .optional();
    }

    List<Redemption> findReturnsOf(String purchase) {
        return jdbc.sql("SELECT * FROM redemption WHERE reverses = ?")
                .param(purchase)
                .query((row, n) -> redemption(row))
                .list();
    }

    /** Returns the account's purchases and returns, newest first. */
    List<Redemption> findAll(Account account) {
        return jdbc
                .sql("SELECT * FROM redemption WHERE customer_id IN (:ids) ORDER BY recorded_at DESC, id DESC")
                .param("ids", account.customerIds())
                .query((row, n) -> redemption(row))
                .list()
                .stream()
                .filter(one -> account.has(one.unit()))
                .toList();
    }

    /** Returns what each of these customers' redemptions is called, by its reference. */
    public Map<String, Phrase> titles(CustomerIds customerIds) {
        Map<String, Phrase> titles = new HashMap<>();
        jdbc.sql("SELECT reference, title_en, title_hu FROM redemption WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    titles.put(
                            row.getString("reference"),
                            Columns.bilingual(row, "title").phrase());
                });
        return titles;
    }

    /** Points that have been turned into forints off a bill. */
    public record BillCredit(
            String reference,
            Forints forints,
            LocalDate bookedOn,
            @Nullable Instant exportedAt) {}

    public Query<List<BillCredit>> findBillCreditsSince(CustomerIds customerIds, LocalDate day) {
        return Query.select(
                jdbc,
                "reference, forints, booked_on, exported_at",
                "redemption WHERE customer_id IN (:ids) AND kind = 'bill_credit' AND booked_on >= :day AND "
                        + NOT_REFUNDED,
                Map.of("ids", customerIds, "day", day),
                (row, n) -> new BillCredit(
                        row.getString("reference"),
                        new Forints(row.getLong("forints")),
                        Columns.date(row, "booked_on"),
                        Columns.instantOrNull(row, "exported_at")));
    }

    /** What one kind of purchase or return came to in a month. The partner is empty where there is none. */
    public record SalesSum(YearMonth month, RedemptionType type, String partnerId, long points, long forints) {}

    /** Reads every customer's. */
    public List<SalesSum> sumByMonth() {
        return jdbc.sql(
                        "SELECT LAST_DAY(booked_on) month, kind, IFNULL(partner_id, ''), SUM(points), SUM(forints) FROM redemption GROUP BY 1, 2, 3")
                .query((row, n) -> new SalesSum(
                        Columns.month(row, "month"),
                        Columns.constant(row, "kind", RedemptionType.class),
                        row.getString(3),
                        row.getLong(4),
                        row.getLong(5)))
                .list();
    }

    /** Returns them by their sequence numbers. */
    SortedMap<Long, Redemption> find(ExportSequencer.SequenceRange range) {
        SortedMap<Long, Redemption> found = new TreeMap<>();
        jdbc.sql("SELECT * FROM redemption WHERE sequence > ? AND sequence <= ?")
                .params(range.after(), range.through())
                .query(row -> {
                    found.put(row.getLong("sequence"), redemption(row));
                });
        return found;
    }

    private static Redemption redemption(ResultSet row) throws SQLException {
        return new Redemption(
                row.getString("reference"),
                Columns.constant(row, "kind", RedemptionType.class),
                ContractColumns.unitId(row),
                row.getLong("points"),
                new Forints(row.getLong("forints")),
                row.getString("offer_id"),
                row.getString("partner_id") == null ? null : new PartnerId(row.getString("partner_id")),
                row.getString("reverses"),
                ContractColumns.contractIdOrNull(row, "for_contract_id"),
                Columns.bilingual(row, "title"),
                Columns.date(row, "booked_on"),
                new Handover(row.getString("code"), row.getString("recipient"), row.getString("address")));
    }
}
