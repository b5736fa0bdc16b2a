package hu.kapcsolat.operations.personaldata;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Counts and removes the working records that are past their period. */
@Repository
class WorkingRecordRepository {

    private static final int ROWS_AT_ONCE = 100_000;
    private static final int FILES_AT_ONCE = 20;

    private final JdbcClient jdbc;

    WorkingRecordRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code longAgo} is the day on which the retention period that ends today began. */
    record Cutoff(LocalDate today, LocalDate longAgo) {}

    long count(WorkingRecord type, Cutoff cutoff) {
        return bound("SELECT COUNT(*) FROM " + expired(type), cutoff)
                .query(Long.class)
                .single();
    }

    /** Removes some of them, few enough for one transaction, and returns how many. */
    int removeSome(WorkingRecord type, Cutoff cutoff) {
        return switch (type) {
            case NETWORK_ADDRESSES ->
                bound(
                                "UPDATE " + expired(type).replaceFirst(" WHERE ", " SET address = '' WHERE ")
                                        + " LIMIT " + ROWS_AT_ONCE,
                                cutoff)
                        .update();
            case ATTACHMENTS -> {
                List<Long> ids = bound("SELECT attachment.id FROM " + expired(type) + " LIMIT " + FILES_AT_ONCE, cutoff)
                        .query((row, n) -> row.getLong(1))
                        .list();
                for (long id : ids) {
                    jdbc.sql("DELETE FROM attachment_piece WHERE attachment_id = ?")
                            .param(id)
                            .update();
                    jdbc.sql("DELETE FROM attachment WHERE id = ?").param(id).update();
                }
                yield ids.size();
            }
            default ->
                bound(
                                "DELETE FROM " + expired(type) + " LIMIT "
                                        + (type == WorkingRecord.UPLOADS ? FILES_AT_ONCE : ROWS_AT_ONCE),
                                cutoff)
                        .update();
        };
    }

    private static String expired(WorkingRecord type) {
        return switch (type) {
            case CALLS ->
                "billed_call WHERE month < :month AND contract_id NOT IN (SELECT contract_id FROM service_request WHERE state = 'open')";
            case ATTACHMENTS ->
                "attachment STRAIGHT_JOIN service_request USING (reference) WHERE closed_at < :long_ago";
            case NETWORK_ADDRESSES -> "audit_event WHERE happened_at < :long_ago AND address <> ''";
            case DEVICES -> "device WHERE used_at < :long_ago";
            case CODES -> "mailed_code WHERE expires_at < :yesterday";
            case INVITATIONS -> "group_invitation WHERE last_day < :yesterday";
            case JOBS -> "job WHERE started_at < :long_ago";
            case FORMS -> "confirmed_form WHERE confirmed_at < :long_ago";
            case UPLOADS -> "upload_piece WHERE uploaded_on < :yesterday";
        };
    }

    private JdbcClient.StatementSpec bound(String statement, Cutoff cutoff) {
        return jdbc.sql(statement)
                .params(Map.of(
                        "long_ago",
                        cutoff.longAgo(),
                        "month",
                        cutoff.longAgo().withDayOfMonth(1),
                        "yesterday",
                        cutoff.today().minusDays(1)));
    }
}
