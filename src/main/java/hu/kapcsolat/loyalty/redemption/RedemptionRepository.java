package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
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
    private final BatchWriter batches;
    private final ExportSequencer handover;
    private final Translator messages;
    private final Programme programme;
    private final Clock clock;

    RedemptionRepository(
            JdbcClient jdbc,
            BatchWriter batches,
            ExportSequencer handover,
            Translator messages,
            Programme programme,
            Clock clock) {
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
        Purchase back = new Purchase(RedemptionType.REVERSAL, -points, sale.title(), null, partnerId);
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
                one -> BatchWriter.row(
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
                        messages.getMessage(one.title(), Translator.HUNGARIAN),
                        day,
                        Columns.now(clock)));
    }

    private static Phrase title(ResultSet row) throws SQLException {
        return Phrase.bilingual(row.getString("title_en"), row.getString("title_hu"));
    }
}
