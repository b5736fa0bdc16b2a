package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The final payout of each closed request, and {@code export penalties}. */
@Repository
public class PayoutRepository {
    private final JdbcClient jdbc;
    private final Translator messages;
    private final ExportSequencer handover;

    PayoutRepository(JdbcClient jdbc, Translator messages, ExportSequencer handover) {
        this.jdbc = jdbc;
        this.messages = messages;
        this.handover = handover;
    }

    public void writeTo(CsvOutput csv, long after) {
        csv.row("sequence", "reference", "customer_id", "contract_id", "kind", "type", "forints", "granted_at", "sum");
        handover.forEachAfter(
                after,
                "payout",
                "SELECT * FROM payout JOIN service_request USING (reference)",
                row -> csv.row(
                        row.getLong("sequence"),
                        row.getString("reference"),
                        row.getString("customer_id"),
                        row.getString("contract_id"),
                        row.getString("kind"),
                        row.getString("type"),
                        row.getLong("forints"),
                        Columns.instant(row, "closed_at"),
                        row.getString("sum_en").replace('\u00a0', ' ')));
    }

    void grant(ServiceRequest request, Payout payout) {
        jdbc.sql("INSERT INTO payout VALUES (NULL, ?, ?, ?, ?, ?, NULL)")
                .params(
                        request.reference(),
                        Names.code(payout.type()),
                        payout.forints(),
                        messages.getMessage(payout.sum(), Locale.ENGLISH),
                        messages.getMessage(payout.sum(), Translator.HUNGARIAN))
                .update();
    }

    /** By the request's reference. */
    Map<String, Payout> of(Collection<String> customerIds) {
        Map<String, Payout> payouts = new HashMap<>();
        jdbc.sql(
                        "SELECT payout.* FROM service_request STRAIGHT_JOIN payout USING (reference) WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    payouts.put(
                            row.getString("reference"),
                            new Payout(
                                    Columns.constant(row, "type", PayoutType.class),
                                    row.getLong("forints"),
                                    Phrase.bilingual(row.getString("sum_en"), row.getString("sum_hu"))));
                });
        return payouts;
    }
}
