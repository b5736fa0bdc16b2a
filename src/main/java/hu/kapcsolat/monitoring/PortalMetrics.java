package hu.kapcsolat.monitoring;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.notification.MailDispatcher;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.request.RequestRepository;
import hu.kapcsolat.scoring.ClosedMonths;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The gauges are read from the database, so every node reports the same. The counter is this node's own. */
@Component
@ConditionalOnWebApplication
class PortalMetrics {
    private final Counter failedSignIns;

    PortalMetrics(
            MeterRegistry registry,
            ClosedMonths closedMonths,
            MailDispatcher mail,
            RequestRepository requests,
            Today today) {
        Gauge.builder(
                        "kapcsolat.last.closed.month",
                        () -> closedMonths
                                .finished()
                                .map(Months::last)
                                .map(month -> month.getYear() * 100 + month.getMonthValue())
                                .orElse(0))
                .description("As YYYYMM; 0 before the first close")
                .register(registry);
        Gauge.builder("kapcsolat.queued.mail", mail::countQueued)
                .description("Mail that has yet to be sent")
                .register(registry);
        Gauge.builder("kapcsolat.overdue.requests", () -> requests.countOverdue(today.now()))
                .description("Open requests past their deadline")
                .register(registry);
        failedSignIns = Counter.builder("kapcsolat.failed.sign.ins")
                .description("Wrong passwords of subscribers and staff")
                .register(registry);
    }

    @EventListener
    void on(Action recorded) {
        if (recorded == Action.WRONG_PASSWORD) {
            failedSignIns.increment();
        }
    }
}
