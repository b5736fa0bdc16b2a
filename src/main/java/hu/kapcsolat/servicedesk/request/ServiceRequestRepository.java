package hu.kapcsolat.servicedesk.request;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class ServiceRequestRepository {

    /** An erasure empties a request's answers. It then stays in the exports, but no page can show it. */
    private static final String NOT_ERASED = "details <> ''";

    private static final int EXPORT_PAGE = 1000;

    private final JdbcClient jdbc;

    ServiceRequestRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the customers' requests, newest first. */
    public List<ServiceRequest> of(CustomerIds customerIds) {
        return query(customerIds).get();
    }

    Query<List<ServiceRequest>> query(CustomerIds customerIds) {
        return Query.select(
                        jdbc,
                        "id, reference, customer_id, contract_id, kind, state, filed_at, deadline, closed_at, details, findings",
                        "service_request WHERE customer_id IN (:ids) AND " + NOT_ERASED,
                        Map.of("ids", customerIds),
                        (row, n) -> Map.entry(row.getLong("id"), request(row, n)))
                .map(byId -> byId.stream()
                        .sorted(Map.Entry.<Long, ServiceRequest>comparingByKey().reversed())
                        .map(Map.Entry::getValue)
                        .sorted(comparing(ServiceRequest::filedAt).reversed())
                        .toList());
    }

    /** Finds anybody's request, so the caller must be staff or check whose it is. */
    public Optional<ServiceRequest> find(String reference) {
        return !References.isWellFormed(reference)
                ? Optional.empty()
                : jdbc.sql("SELECT * FROM service_request WHERE reference = ? AND " + NOT_ERASED)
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

    /** Returns the first references of the open requests that are due by then. One that was opened for being late is left out. */
    public List<String> findDueBy(Instant time, int most) {
        return jdbc.sql(
                        "SELECT reference FROM service_request WHERE state = 'open' AND deadline <= ? AND deadline > filed_at ORDER BY deadline LIMIT ?")
                .params(Columns.utc(time), most)
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Returns the open requests of one type among these customers'. */
    public List<ServiceRequest> findOpen(CustomerIds ids, String type) {
        return jdbc.sql("SELECT * FROM service_request FORCE INDEX (customer_id) WHERE " + among("customer_id", ids)
                        + " AND kind = :type AND state = 'open'")
                .params(parametersOf(ids))
                .param("type", type)
                .query(ServiceRequestRepository::request)
                .list();
    }

    /** Returns the contracts, each with its customer, that have a resolved request of the type with that finding. */
    public Map<ContractId, CustomerId> findResolvedWith(CustomerIds ids, String type, String finding) {
        Map<ContractId, CustomerId> owners = new HashMap<>();
        jdbc.sql("SELECT customer_id, contract_id FROM service_request FORCE INDEX (customer_id) WHERE "
                        + among("customer_id", ids)
                        + " AND kind = :type AND state = 'resolved' AND JSON_EXISTS(findings, :path)")
                .params(parametersOf(ids))
                .params(Map.of("type", type, "path", "$." + finding))
                .query(row -> {
                    owners.put(ContractColumns.contractId(row), CustomerColumns.customerId(row));
                });
        return owners;
    }

    /** Visits the requests in the order that they were filed, except those that were closed before the time. */
    void forEachOpenSince(Instant time, Consumer<ServiceRequest> visitor) {
        long last = jdbc.sql("SELECT IFNULL(MAX(id), 0) FROM service_request")
                .query(Long.class)
                .single();
        for (long after = 0; after < last; after += EXPORT_PAGE) {
            jdbc.sql(
                            "SELECT * FROM service_request WHERE id > ? AND id <= ? AND (closed_at IS NULL OR closed_at >= ?) ORDER BY id")
                    .params(after, after + EXPORT_PAGE, Columns.utc(time))
                    .query(ServiceRequestRepository::request)
                    .list()
                    .forEach(visitor);
        }
    }

    void add(ServiceRequest request) {
        jdbc.sql("""
                INSERT INTO service_request
                  (reference, customer_id, contract_id, kind, state, filed_at, deadline, details, findings)
                VALUES (?, ?, ?, ?, 'open', ?, ?, ?, '{}')""")
                .params(
                        request.reference(),
                        request.customerId(),
                        Objects.toString(request.contractId(), ""),
                        request.type(),
                        Columns.utc(request.filedAt()),
                        Columns.utc(request.deadline().at()),
                        request.details().json())
                .update();
    }

    void update(ServiceRequest request) {
        jdbc.sql("UPDATE service_request SET state = ?, deadline = ?, closed_at = ?, findings = ? WHERE reference = ?")
                .params(
                        Names.code(request.state()),
                        Columns.utc(request.deadline().at()))
                .param(request.closedAt() == null ? null : Columns.utc(request.closedAt()))
                .params(request.findings().json(), request.reference())
                .update();
    }

    static ServiceRequest request(ResultSet row, int rowNumber) throws SQLException {
        return new ServiceRequest(
                row.getString("reference"),
                CustomerColumns.customerId(row),
                ContractColumns.contractIdOrNull(row, "contract_id"),
                row.getString("kind"),
                Columns.constant(row, "state", RequestState.class),
                Columns.instant(row, "filed_at"),
                new Deadline(Columns.instant(row, "deadline")),
                Columns.instantOrNull(row, "closed_at"),
                Answers.ofJson(row.getString("details")),
                Answers.ofJson(row.getString("findings")));
    }
}
