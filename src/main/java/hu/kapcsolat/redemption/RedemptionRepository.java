package hu.kapcsolat.redemption;

import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Batches;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Handover;
import hu.kapcsolat.programme.Programme;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The record of purchases and reversals, and {@code export redemptions}. */
@Repository
public class RedemptionRepository {
    private final JdbcClient jdbc;
    private final Batches batches;
    private final Handover handover;
    private final Messages messages;
    private final Programme programme;
    private final Clock clock;

    RedemptionRepository(
            JdbcClient jdbc, Batches batches, Handover handover, Messages messages, Programme programme, Clock clock) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.handover = handover;
        this.messages = messages;
        this.programme = programme;
        this.clock = clock;
    }

    /** A purchase at a till, as its reversal needs it. */
    record Sale(UnitId unit, long points, long forints, Phrase title) {}

    void addPurchase(String reference, Purchase purchase, UnitId billedTo, LocalDate day) {
        add(reference, purchase, billedTo, programme.worth(purchase.points()).longValueExact(), null, day);
    }

    /** At the forints a point that the purchase had. */
    void addReversal(String reference, String reverses, Sale sale, long points, String partnerId, LocalDate day) {
        Purchase back = new Purchase(Purchase.Kind.REVERSAL, -points, sale.title(), null, partnerId);
        add(reference, back, sale.unit(), -points * (sale.forints() / sale.points()), reverses, day);
    }

    Optional<Sale> sale(String reference, String partnerId) {
        return jdbc.sql("SELECT * FROM redemption WHERE reference = ? AND partner_id = ? AND kind = 'till'")
                .params(reference, partnerId)
                .query((row, n) ->
                        new Sale(UnitId.read(row), row.getLong("points"), row.getLong("forints"), title(row)))
                .optional();
    }

    boolean isReversed(String reference) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM redemption WHERE reverses = ?)")
                .param(reference)
                .query(Boolean.class)
                .single();
    }

    /** What each of these customers' redemptions is called, by its reference. */
    public Map<String, Phrase> titles(Collection<String> customerIds) {
        Map<String, Phrase> titles = new HashMap<>();
        jdbc.sql("SELECT reference, title_en, title_hu FROM redemption WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    titles.put(row.getString("reference"), title(row));
                });
        return titles;
    }

    public void writeTo(CsvOutput csv, long after) {
        csv.row(
                "sequence",
                "reference",
                "booked_on",
                "kind",
                "customer_id",
                "contract_id",
                "points",
                "forints",
                "offer_id",
                "partner_id",
                "reverses");
        handover.forEachAfter(
                after,
                "redemption",
                "SELECT * FROM redemption",
                row -> csv.row(
                        row.getLong("sequence"),
                        row.getString("reference"),
                        Columns.date(row, "booked_on"),
                        row.getString("kind"),
                        row.getString("customer_id"),
                        row.getString("contract_id"),
                        row.getLong("points"),
                        row.getLong("forints"),
                        row.getString("offer_id"),
                        row.getString("partner_id"),
                        row.getString("reverses")));
    }

    private void add(
            String reference, Purchase purchase, UnitId unit, long forints, @Nullable String reverses, LocalDate day) {
        batches.write(
                "INSERT INTO redemption VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)",
                List.of(purchase),
                one -> Batches.row(
                        reference,
                        one.kind(),
                        unit.customerId(),
                        unit.contractId(),
                        one.points(),
                        forints,
                        one.offerId(),
                        one.partnerId(),
                        reverses,
                        messages.getMessage(one.title(), Locale.ENGLISH),
                        messages.getMessage(one.title(), Messages.HUNGARIAN),
                        day,
                        Columns.now(clock)));
    }

    private static Phrase title(ResultSet row) throws SQLException {
        return Phrase.bilingual(row.getString("title_en"), row.getString("title_hu"));
    }
}
