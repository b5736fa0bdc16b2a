package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class WaitingPayoutRepository {

    private final JdbcClient jdbc;

    WaitingPayoutRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Stored(long id, ServiceRequest request, WaitingPayout payout) {}

    void add(String reference, WaitingPayout payout, BilingualText sum) {
        jdbc.sql(
                        "INSERT INTO waiting_payout (reference, type, fee, multiplier, divisor, sum_en, sum_hu) VALUES (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        reference,
                        Names.code(payout.type()),
                        Names.code(payout.fee()),
                        payout.multiplier(),
                        payout.divisor(),
                        sum.en(),
                        sum.hu())
                .update();
    }

    List<Stored> findWaitingFor(Fee fee) {
        return jdbc.sql(
                        "SELECT w.id waiting_id, w.*, r.* FROM waiting_payout w STRAIGHT_JOIN service_request r USING (reference) WHERE fee = ? ORDER BY w.id")
                .param(Names.code(fee))
                .query((row, n) -> new Stored(
                        row.getLong("waiting_id"),
                        ServiceRequestRepository.request(row, n),
                        new WaitingPayout(
                                Columns.constant(row, "type", PayoutType.class),
                                fee,
                                row.getLong("multiplier"),
                                row.getLong("divisor"),
                                Columns.bilingual(row, "sum").phrase())))
                .list();
    }

    /** Counts the payouts that wait for the fee, and the open requests that were filed without it. */
    long countNeeding(Fee fee) {
        return jdbc.sql("""
                SELECT (SELECT COUNT(*) FROM waiting_payout WHERE fee = ?) + (
                    SELECT COUNT(*) FROM service_request WHERE state = 'open' AND kind = ? AND NOT JSON_EXISTS(details, '$.fee'))""")
                .params(Names.code(fee), fee.requestType)
                .query(Long.class)
                .single();
    }

    /** Returns true to one caller at most. */
    boolean take(long id) {
        return jdbc.sql("DELETE FROM waiting_payout WHERE id = ?").param(id).update() == 1;
    }

    /** A reopened request's next closing works its whole penalty out again. */
    void deletePenalties(String reference) {
        jdbc.sql("DELETE FROM waiting_payout WHERE reference = ? AND fee <> ?")
                .params(reference, Names.code(Fee.INTEREST_PERCENT))
                .update();
    }
}
