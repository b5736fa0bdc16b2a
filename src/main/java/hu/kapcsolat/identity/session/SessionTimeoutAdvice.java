package hu.kapcsolat.identity.session;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Tells each page how long its sign-in has left, for the warning. */
@ControllerAdvice
class SessionTimeoutAdvice {
    private final Clock clock;

    SessionTimeoutAdvice(Clock clock) {
        this.clock = clock;
    }

    /** How many seconds are left until the idle limit and until the absolute one. */
    record Limits(long idle, long absolute) {}

    @ModelAttribute("timeLeft")
    @Nullable
    Limits timeLeft(HttpServletRequest request) {
        HttpSession session = request.getUserPrincipal() == null ? null : request.getSession(false);
        if (session == null) {
            return null;
        }
        Instant end = Instant.ofEpochMilli(session.getCreationTime()).plus(StoredSession.ABSOLUTE_LIMIT);
        return new Limits(
                StoredSession.IDLE_LIMIT.minus(SessionStore.TOUCH_EVERY).toSeconds(),
                Duration.between(clock.instant(), end).toSeconds());
    }
}
