package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.money.Forints;
import hu.kapcsolat.platform.text.Names;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each closing of a request has paid. */
@Repository
class PayoutRepository {

    static final String TABLE = "payout";

    private final JdbcClient jdbc;

    PayoutRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A payout as billing is told of it, with its sum in English. */
    record ExportedPayout(
            long sequence, ServiceRequest request, PayoutType type, long forints, Instant grantedAt, String sum) {}

    void add(String reference, PayoutType type, Forints forints, Instant grantedAt, BilingualText sum) {
        jdbc.sql("INSERT INTO payout (reference, type, forints, granted_at, sum_en, sum_hu) VALUES (?, ?, ?, ?, ?, ?)")
                .params(reference, Names.code(type), forints.value(), Columns.utc(grantedAt), sum.en(), sum.hu())
                .update();
    }

    /** Gives the customers' payouts, oldest first. */
    Query<List<GrantedPayout>> of(CustomerIds customerIds) {
        return Query.select(
                        jdbc,
                        "payout.id, reference, granted_at, exported_at, type, forints, sum_en, sum_hu",
                        "service_request STRAIGHT_JOIN payout USING (reference) WHERE customer_id IN (:ids)",
                        Map.of("ids", customerIds),
                        (row, n) -> Map.entry(
                                row.getLong("id"),
                                new GrantedPayout(
                                        row.getString("reference"),
                                        Columns.instant(row, "granted_at"),
                                        Columns.instantOrNull(row, "exported_at"),
                                        new Payout(
                                                Columns.constant(row, "type", PayoutType.class),
                                                new Forints(row.getLong("forints")),
                                                Columns.bilingual(row, "sum").phrase()))))
                .map(byId -> byId.stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList());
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
                        Columns.instant(row, "granted_at"),
                        row.getString("sum_en")))
                .list();
    }
}
