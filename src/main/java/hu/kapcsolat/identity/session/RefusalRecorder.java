package hu.kapcsolat.identity.session;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.ratelimit.AttemptBarredEvent;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.web.CurrentRequest;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Records refused requests in the audit trail. Anybody can cause one, so each network address gets only so many an
 * hour on record.
 */
@Component
public class RefusalRecorder {

    private static final AttemptLimit RECORDED = AttemptLimit.within(Duration.ofHours(1), "refusals", 100);

    private final AuditTrail audit;
    private final AttemptLimiter attempts;

    RefusalRecorder(AuditTrail audit, AttemptLimiter attempts) {
        this.audit = audit;
        this.attempts = attempts;
    }

    /** The detail must hold no secret. */
    public void record(AuditAction action, String detail) {
        record(action, null, detail);
    }

    /** Only a customer ID is kept of what was counted, because a login may be a password typed in the wrong field. */
    @EventListener
    void on(AttemptBarredEvent barred) {
        if (!barred.limit().equals(RECORDED)) {
            String counted = barred.subject().replaceFirst("/.*", "");
            record(
                    SignInAuditActions.TRY_BARRED,
                    counted.matches("\\d{9}") ? new CustomerId(counted) : null,
                    barred.limit().name());
        }
    }

    private void record(AuditAction action, @Nullable CustomerId subject, String detail) {
        if (CurrentRequest.network()
                .filter(network -> attempts.claim(RECORDED, network).isEmpty())
                .isPresent()) {
            audit.record(action, subject, detail);
        }
    }
}
