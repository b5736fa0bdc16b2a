package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Identifier;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class AuditRepository {

    private static final int LONGEST_DETAIL = 500;
    private static final int MOST_ACTIONS = 100;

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
                SELECT * FROM audit_event IGNORE INDEX (PRIMARY, audit_by_action) WHERE subject_id = :id AND action IN (:actions) ORDER BY id DESC LIMIT :most""")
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
                        "SELECT * FROM audit_event IGNORE INDEX (PRIMARY, audit_by_action) WHERE subject_id = ? AND action <> ? ORDER BY id DESC LIMIT ?")
                .params(subject, action.code(), most)
                .query(AuditRepository::event)
                .list();
    }

    /** Returns the events before the given one, newest first. A subject, an actor and an action each narrow them. */
    public List<AuditEvent> findBefore(
            long id, @Nullable String subjectId, @Nullable String actor, @Nullable String action, int most) {
        String index = subjectId != null
                ? "IGNORE INDEX (PRIMARY, audit_by_actor, audit_by_action)"
                : actor != null
                        ? "FORCE INDEX (audit_by_actor)"
                        : action != null ? "FORCE INDEX (audit_by_action)" : "";
        return jdbc.sql("SELECT * FROM audit_event " + index + " WHERE id < :before"
                        + (subjectId == null ? "" : " AND subject_id = :subject")
                        + (actor == null ? "" : " AND actor = :actor") + (action == null ? "" : " AND action = :action")
                        + " ORDER BY id DESC LIMIT :most")
                .param("before", id)
                .param("subject", subjectId)
                .param("actor", actor)
                .param("action", action)
                .param("most", most)
                .query(AuditRepository::event)
                .list();
    }

    /** Returns the actions that the trail has. It hops from each to the next, so it reads one row for each. */
    public List<String> findActions() {
        List<String> actions = new ArrayList<>();
        for (Optional<String> next = actionAfter("");
                next.isPresent() && actions.size() < MOST_ACTIONS;
                next = actionAfter(next.get())) {
            actions.add(next.get());
        }
        return actions;
    }

    private Optional<String> actionAfter(String last) {
        return jdbc.sql(
                        "SELECT action FROM audit_event FORCE INDEX (audit_by_action) WHERE action > ? ORDER BY action LIMIT 1")
                .param(last)
                .query(String.class)
                .optional();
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
