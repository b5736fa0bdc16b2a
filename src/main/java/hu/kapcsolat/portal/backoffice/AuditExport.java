package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.platform.audit.AuditEvent;
import hu.kapcsolat.platform.audit.AuditRepository;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@code export audit}: the whole trail, or what was done to one customer. */
@Component
public class AuditExport {

    private static final int PAGE_SIZE = 5000;

    private final AuditRepository events;
    private final TransactionRunner transactions;

    AuditExport(AuditRepository events, TransactionRunner transactions) {
        this.events = events;
        this.transactions = transactions;
    }

    public void writeTo(CsvOutput csv, @Nullable String customerId) {
        csv.row("id", "time", "actor", "action", "customer_id", "detail", "address");
        transactions.read(() -> {
            List<AuditEvent> page = events.findAfter(0, customerId, PAGE_SIZE);
            while (!page.isEmpty()) {
                page.forEach(event -> csv.row(
                        event.id(),
                        event.time(),
                        event.actor(),
                        event.action().code(),
                        event.subjectId(),
                        event.detail(),
                        event.address()));
                page = events.findAfter(page.get(page.size() - 1).id(), customerId, PAGE_SIZE);
            }
        });
    }
}
