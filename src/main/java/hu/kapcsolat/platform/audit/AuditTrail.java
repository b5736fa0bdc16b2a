package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.CurrentRequest;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Repository;

/** Records in the caller's transaction, so the trail has what was done and nothing that was rolled back. */
@Repository
public class AuditTrail {
    private static final String VISITOR = "visitor";
    private static final int LONGEST_DETAIL = 500;
    private static final int EVENTS_SHOWN = 30;
    private static final int CHUNK = 5000;

    private final JdbcClient jdbc;
    private final TransactionRunner transactions;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    AuditTrail(JdbcClient jdbc, TransactionRunner transactions, Clock clock, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
        this.events = events;
    }

    /** The detail must hold no secret and no full card number. */
    public void record(AuditAction action, @Nullable String customerId, String detail) {
        recordAs(AuditTrail::actor, action, customerId, detail);
    }

    public void recordAs(Actor actor, AuditAction action, @Nullable String customerId, String detail) {
        jdbc.sql("INSERT INTO audit_event VALUES (NULL, ?, ?, ?, ?, LEFT(?, " + LONGEST_DETAIL + "), ?)")
                .params(Columns.now(clock), actor.actorName(), Names.code(action))
                .param(customerId)
                .params(detail, CurrentRequest.address().orElse(""))
                .update();
        events.publishEvent(action);
    }

    /** Newest first. Only the customer's own and strangers' addresses are theirs to see. */
    public List<AuditEvent> securityEventsOf(String customerId) {
        return jdbc.sql("""
                SELECT happened_at, action, IF(actor = :visitor OR actor LIKE :customer, address, '') address
                FROM audit_event WHERE customer_id = :id AND action IN (:actions) ORDER BY id DESC LIMIT :most""")
                .params(Map.of("id", customerId, "visitor", VISITOR, "customer", Actor.CUSTOMER + "%"))
                .param(
                        "actions",
                        Arrays.stream(AuditAction.values())
                                .filter(AuditAction::isSecurityEvent)
                                .map(Names::code)
                                .toList())
                .param("most", EVENTS_SHOWN)
                .query((row, n) -> new AuditEvent(
                        Columns.instant(row, "happened_at"),
                        Phrase.of("event", Columns.constant(row, "action", AuditAction.class)),
                        row.getString("address")))
                .list();
    }

    /** {@code export audit}: all of it, or what was done to one customer. */
    public void writeTo(CsvOutput csv, @Nullable String customerId) {
        csv.row("id", "time", "actor", "action", "customer_id", "detail", "address");
        String query = "SELECT * FROM audit_event WHERE id > :after"
                + (customerId == null ? "" : " AND customer_id = :id") + " ORDER BY id LIMIT " + CHUNK;
        transactions.read(() -> {
            AtomicLong last = new AtomicLong();
            for (long after = -1; after != last.get(); ) {
                after = last.get();
                jdbc.sql(query).param("after", after).param("id", customerId).query(row -> {
                    last.set(row.getLong("id"));
                    csv.row(
                            row.getLong("id"),
                            Columns.instant(row, "happened_at"),
                            row.getString("actor"),
                            row.getString("action"),
                            row.getString("customer_id"),
                            row.getString("detail"),
                            row.getString("address"));
                });
            }
        });
    }

    private static String actor() {
        Authentication current = SecurityContextHolder.getContext().getAuthentication();
        if (current != null && current.getPrincipal() instanceof Actor actor) {
            return actor.actorName();
        }
        return CurrentRequest.address().isPresent() ? VISITOR : "operator:" + System.getProperty("user.name");
    }
}
