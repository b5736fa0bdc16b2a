package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each request has changed, as billing is told of it. */
@Repository
class RequestChangeRepository {
    static final String TABLE = "request_change";

    private final JdbcClient jdbc;

    RequestChangeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The request is as it stood when it made the changes, which are JSON. */
    record ExportedChange(long sequence, ServiceRequest request, String changes) {}

    void add(ServiceRequest closed, String changes) {
        jdbc.sql("INSERT INTO request_change (reference, state, changed_at, changes, findings) VALUES (?, ?, ?, ?, ?)")
                .params(
                        closed.reference(),
                        Names.code(closed.state()),
                        Columns.utc(requireNonNull(closed.closedAt())),
                        changes,
                        closed.findings().json())
                .update();
    }

    List<ExportedChange> find(ExportSequencer.SequenceRange range) {
        return jdbc.sql("""
                SELECT c.sequence, reference, customer_id, contract_id, kind, c.state, filed_at, deadline, changed_at closed_at, details, c.findings, changes
                FROM request_change c JOIN service_request USING (reference) WHERE sequence > ? AND sequence <= ? ORDER BY sequence""")
                .params(range.after(), range.through())
                .query((row, n) -> new ExportedChange(
                        row.getLong("sequence"), ServiceRequestRepository.request(row, n), row.getString("changes")))
                .list();
    }
}
