package hu.kapcsolat.operations.monitoring;

import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.MessageQueueRepository;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The gauges are read from the database, so every node reports the same. The counters are this node's own. */
@Component
@ConditionalOnWebApplication
class PortalMetrics {

    private final Counter failedSignIns;

    PortalMetrics(
            MeterRegistry registry,
            ClosedMonthRepository closedMonths,
            MessageQueueRepository messages,
            ServiceRequestRepository requests,
            FailureIsolator failures,
            ProblemList problems,
            Today today) {
        Gauge.builder(
                        "kapcsolat.last.closed.month",
                        new TimeLimitedReading(() -> closedMonths
                                .lastFinished()
                                .map(month -> month.getYear() * 100 + month.getMonthValue())
                                .orElse(0)))
                .description("As YYYYMM; 0 before the first close")
                .register(registry);
        Gauge.builder("kapcsolat.queued.mail", new TimeLimitedReading(() -> messages.countQueued(Channel.MAIL)))
                .description("Mail that has yet to be sent")
                .register(registry);
        Gauge.builder("kapcsolat.queued.sms", new TimeLimitedReading(() -> messages.countQueued(Channel.SMS)))
                .description("SMS that has yet to be sent")
                .register(registry);
        Gauge.builder("kapcsolat.messages.set.aside", new TimeLimitedReading(messages::countSetAside))
                .description("Mail and SMS that was refused too often")
                .register(registry);

        Gauge.builder("kapcsolat.overdue.requests", new TimeLimitedReading(() -> requests.countOverdue(today.now())))
                .description("Open requests past their deadline")
                .register(registry);
        Gauge.builder(
                        "kapcsolat.problems",
                        new TimeLimitedReading(() -> problems.findAll().size()))
                .description("Problems that need a person")
                .register(registry);
        FunctionCounter.builder("kapcsolat.skipped.items", failures, FailureIsolator::skippedCount)
                .description("Customers and bundles that background work has skipped")
                .register(registry);
        failedSignIns = Counter.builder("kapcsolat.failed.sign.ins")
                .description("Wrong passwords of subscribers and staff")
                .register(registry);
    }

    @EventListener
    void on(AuditAction recorded) {
        if (recorded.equals(SignInAuditActions.WRONG_PASSWORD)) {
            failedSignIns.increment();
        }
    }
}
