package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The final payout of each closed request. */
@Repository
class PayoutRepository {

    static final String TABLE = "payout";

    private final JdbcClient jdbc;

    PayoutRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A payout as billing is told of it, with its sum in English. */
    record ExportedPayout(long sequence, ServiceRequest request, PayoutType type, long forints, String sum) {}

    void add(String reference, PayoutType type, long forints, BilingualText sum) {
        jdbc.sql("INSERT INTO payout (reference, type, forints, sum_en, sum_hu) VALUES (?, ?, ?, ?, ?)")
                .params(reference, Names.code(type), forints, sum.en(), sum.hu())
                .update();
    }

    /** Returns the customers' payouts by the request's reference. */
    Map<String, Payout> of(CustomerIds customerIds) {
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
                                    Columns.bilingual(row, "sum").phrase()));
                });
        return payouts;
    }

    List<ExportedPayout> find(ExportSequencer.SequenceRange range) {
        return jdbc.sql(
                        "SELECT * FROM payout JOIN service_request USING (reference) WHERE sequence > ? AND sequence <= ? ORDER BY sequence")
                .params(range.after(), range.through())
                .query((row, n) -> new ExportedPayout(
                        row.getLong("sequence"),
                        ServiceRequestRepository.request(row, n),
                        Columns.constant(row, "type", PayoutType.class),
                        row.getLong("forints"),
                        row.getString("sum_en")))
                .list();
    }
}
