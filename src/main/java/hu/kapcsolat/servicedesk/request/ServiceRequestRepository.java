package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

@Repository
public class ServiceRequestRepository {
    static final int QUEUE_PAGE = 50;
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final TypeReference<TreeMap<String, String>> VALUES = new TypeReference<>() {};

    private final JdbcClient jdbc;

    ServiceRequestRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. */
    public List<ServiceRequest> of(Collection<String> customerIds) {
        return jdbc.sql("SELECT * FROM service_request WHERE customer_id IN (:ids) ORDER BY filed_at DESC, id DESC")
                .param("ids", customerIds)
                .query(ServiceRequestRepository::request)
                .list();
    }

    /** Anybody's: for staff, and for callers that check whose it is. */
    public Optional<ServiceRequest> find(String reference) {
        return !References.isWellFormed(reference)
                ? Optional.empty()
                : jdbc.sql("SELECT * FROM service_request WHERE reference = ?")
                        .param(reference)
                        .query(ServiceRequestRepository::request)
                        .optional();
    }

    public long countOverdue(Instant now) {
        return jdbc.sql("SELECT COUNT(*) FROM service_request WHERE state = 'open' AND deadline < ?")
                .param(Columns.utc(now))
                .query(Long.class)
                .single();
    }

    /** A page of the open ones, soonest deadline first, and one more if there is another page. */
    List<ServiceRequest> queue(int page) {
        return jdbc.sql("SELECT * FROM service_request WHERE state = 'open' ORDER BY deadline, id LIMIT ? OFFSET ?")
                .params(QUEUE_PAGE + 1, (page - 1L) * QUEUE_PAGE)
                .query(ServiceRequestRepository::request)
                .list();
    }

    void add(ServiceRequest request) {
        jdbc.sql("INSERT INTO service_request VALUES (NULL, ?, ?, ?, ?, 'open', ?, ?, NULL, ?, '{}')")
                .params(
                        request.reference(),
                        request.customerId(),
                        request.contractId(),
                        request.kind(),
                        Columns.utc(request.filedAt()),
                        Columns.utc(request.deadline().at()),
                        JSON.writeValueAsString(request.details().values()))
                .update();
    }

    void update(ServiceRequest request) {
        jdbc.sql("UPDATE service_request SET state = ?, deadline = ?, closed_at = ?, findings = ? WHERE reference = ?")
                .params(
                        Names.code(request.state()),
                        Columns.utc(request.deadline().at()))
                .param(request.closedAt() == null ? null : Columns.utc(request.closedAt()))
                .params(JSON.writeValueAsString(request.findings().values()), request.reference())
                .update();
    }

    static ServiceRequest request(ResultSet row, int rowNumber) throws SQLException {
        return new ServiceRequest(
                row.getString("reference"),
                row.getString("customer_id"),
                row.getString("contract_id"),
                row.getString("kind"),
                Columns.constant(row, "state", RequestState.class),
                Columns.instant(row, "filed_at"),
                new Deadline(Columns.instant(row, "deadline")),
                row.getString("closed_at") == null ? null : Columns.instant(row, "closed_at"),
                new Answers(JSON.readValue(row.getString("details"), VALUES)),
                new Answers(JSON.readValue(row.getString("findings"), VALUES)));
    }
}
