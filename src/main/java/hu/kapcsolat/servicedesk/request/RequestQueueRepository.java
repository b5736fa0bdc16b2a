package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.Dates;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The open requests, and whose turn each is. Every filter has an index that gives its rows in order, so a long queue
 * costs no more than a short one.
 */
@Repository
class RequestQueueRepository {
    private final JdbcClient jdbc;

    RequestQueueRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code type} is null for every type, and {@code login} is that of whoever asks. */
    record Selection(QueueFilter filter, @Nullable String type, String login, Instant now) {}

    record QueuedRequest(ServiceRequest request, @Nullable String assignedTo, boolean awaitsStaff) {}

    /** Returns the requests with the soonest deadline first. */
    List<QueuedRequest> find(Selection selection, long skipped, int most) {
        return select("*", selection, skipped, most)
                .query((row, n) -> new QueuedRequest(
                        ServiceRequestRepository.request(row, n),
                        row.getString("assigned_to"),
                        row.getBoolean("awaits_staff")))
                .list();
    }

    int countUpTo(Selection selection, int most) {
        return select("id", selection, 0, most).query(Long.class).list().size();
    }

    Optional<String> findAssignee(String reference) {
        return jdbc.sql("SELECT assigned_to FROM service_request WHERE reference = ? AND assigned_to IS NOT NULL")
                .param(reference)
                .query(String.class)
                .optional();
    }

    void assign(String reference, @Nullable String login) {
        jdbc.sql("UPDATE service_request SET assigned_to = ? WHERE reference = ?")
                .param(login)
                .param(reference)
                .update();
    }

    void assignIfFree(String reference, String login) {
        jdbc.sql("UPDATE service_request SET assigned_to = IFNULL(assigned_to, ?) WHERE reference = ?")
                .params(login, reference)
                .update();
    }

    void setAwaitsStaff(String reference, boolean awaits) {
        jdbc.sql("UPDATE service_request SET awaits_staff = ? WHERE reference = ?")
                .params(awaits, reference)
                .update();
    }

    private JdbcClient.StatementSpec select(String columns, Selection selection, long skipped, int most) {
        String index = switch (selection.filter()) {
            case ANSWERED -> "request_by_turn";
            case MINE, UNASSIGNED -> "request_by_agent";
            case ALL, OVERDUE, TODAY -> selection.type() == null ? "state" : "request_by_kind";
        };
        String condition = switch (selection.filter()) {
            case ALL -> "TRUE";
            case OVERDUE -> "deadline < :now";
            case TODAY -> "deadline BETWEEN :now AND :midnight";
            case ANSWERED -> "awaits_staff = TRUE";
            case MINE -> "assigned_to = :login";
            case UNASSIGNED -> "assigned_to IS NULL";
        };
        return jdbc.sql(
                        "SELECT %s FROM service_request FORCE INDEX (%s) WHERE state = 'open' AND %s%s ORDER BY deadline, id LIMIT :most OFFSET :skipped"
                                .formatted(
                                        columns, index, condition, selection.type() == null ? "" : " AND kind = :type"))
                .params(Map.of(
                        "now",
                        Columns.utc(selection.now()),
                        "midnight",
                        Columns.utc(Deadline.endOf(Dates.inBudapest(selection.now()))
                                .at()),
                        "login",
                        selection.login(),
                        "most",
                        most,
                        "skipped",
                        skipped))
                .param("type", selection.type());
    }
}
