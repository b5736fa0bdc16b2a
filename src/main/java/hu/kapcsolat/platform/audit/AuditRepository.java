package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Identifier;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class AuditRepository {

    private static final int LONGEST_DETAIL = 500;

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    AuditRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** The subjects may be null. */
    void add(
            Instant time,
            String actor,
            AuditAction action,
            Map<? extends @Nullable Identifier, String> details,
            String address) {
        batches.write(
                "INSERT INTO audit_event (happened_at, actor, action, subject_id, detail, address) VALUES (?, ?, ?, ?, LEFT(?, "
                        + LONGEST_DETAIL + "), ?)",
                details.entrySet(),
                event -> BatchWriter.row(
                        Columns.utc(time), actor, action.code(), event.getKey(), event.getValue(), address));
    }

    /** Returns the subject's latest events of these actions, newest first. */
    public List<AuditEvent> findLatest(Identifier subject, Collection<AuditAction> actions, int most) {
        return jdbc.sql("""
                SELECT * FROM audit_event IGNORE INDEX (PRIMARY)
                WHERE subject_id = :id AND action IN (:actions) ORDER BY id DESC LIMIT :most""")
                .params(Map.of(
                        "id",
                        subject,
                        "actions",
                        actions.stream().map(AuditAction::code).toList(),
                        "most",
                        most))
                .query(AuditRepository::event)
                .list();
    }

    /** Returns the subject's latest events of all actions but one, newest first. */
    public List<AuditEvent> findLatestExcept(Identifier subject, AuditAction action, int most) {
        return jdbc.sql(
                        "SELECT * FROM audit_event IGNORE INDEX (PRIMARY) WHERE subject_id = ? AND action <> ? ORDER BY id DESC LIMIT ?")
                .params(subject, action.code(), most)
                .query(AuditRepository::event)
                .list();
    }

    /** Returns the events before the given one, newest first: all of them, or those of a subject, an actor or both. */
    public List<AuditEvent> findBefore(long id, @Nullable String subjectId, @Nullable String actor, int most) {
        String index = subjectId != null
                ? "IGNORE INDEX (PRIMARY, audit_by_actor)"
                : actor != null ? "FORCE INDEX (audit_by_actor)" : "";
        return jdbc.sql("SELECT * FROM audit_event " + index + " WHERE id < :before"
                        + (subjectId == null ? "" : " AND subject_id = :subject")
                        + (actor == null ? "" : " AND actor = :actor") + " ORDER BY id DESC LIMIT :most")
                .param("before", id)
                .param("subject", subjectId)
                .param("actor", actor)
                .param("most", most)
                .query(AuditRepository::event)
                .list();
    }

    /** Returns the events that follow the given one, oldest first: all of them, or one subject's. */
    public List<AuditEvent> findAfter(long id, @Nullable String subjectId, int most) {
        return jdbc.sql("SELECT * FROM audit_event WHERE id > :after"
                        + (subjectId == null ? "" : " AND subject_id = :subject") + " ORDER BY id LIMIT :most")
                .param("after", id)
                .param("subject", subjectId)
                .param("most", most)
                .query(AuditRepository::event)
                .list();
    }

    private static AuditEvent event(ResultSet row, int rowNumber) throws SQLException {
        return new AuditEvent(
                row.getLong("id"),
                Columns.instant(row, "happened_at"),
                row.getString("actor"),
                new AuditAction(row.getString("action")),
                row.getString("subject_id"),
                row.getString("detail"),
                row.getString("address"));
    }
}
