package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.database.Identifier;
import hu.kapcsolat.platform.web.CurrentRequest;
import java.time.Clock;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

/**
 * Records who did what to whom. It writes in the caller's transaction, so the trail has nothing that was rolled back.
 * Each action is also published as an event, for metrics.
 */
@Component
public class AuditTrail {

    private final AuditRepository repository;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    AuditTrail(AuditRepository repository, Clock clock, ApplicationEventPublisher events) {
        this.repository = repository;
        this.clock = clock;
        this.events = events;
    }

    /** Records an action of whoever is signed in. The detail must hold no secret. */
    public void record(AuditAction action, @Nullable Identifier subject, String detail) {
        recordAs(AuditTrail::currentActorName, action, subject, detail);
    }

    /** Returns whoever is signed in now, for work that goes on in another thread. */
    public static Actor currentActor() {
        String name = currentActorName();
        return () -> name;
    }

    public void recordAs(Actor actor, AuditAction action, @Nullable Identifier subject, String detail) {
        recordEach(actor, action, Collections.<@Nullable Identifier, String>singletonMap(subject, detail));
    }

    /** Records the action once for each subject, with its own detail. */
    public void recordEach(Actor actor, AuditAction action, Map<? extends @Nullable Identifier, String> details) {
        repository.add(
                clock.instant(),
                actor.actorName(),
                action,
                details,
                CurrentRequest.address().orElse(""));
        details.values().forEach(detail -> events.publishEvent(action));
    }

    private static String currentActorName() {
        Authentication current = SecurityContextHolder.getContext().getAuthentication();
        if (current != null && current.getPrincipal() instanceof Actor actor) {
            return actor.actorName();
        }
        return CurrentRequest.address().isPresent()
                ? AuditEvent.ANONYMOUS
                : "operator:" + System.getProperty("user.name");
    }
}
