package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request as both sides see it.
 *
 * @param about its contract, or its customer ID
 * @param payout so far while it is open, and final afterwards
 */
public record RequestView(
        ServiceRequest request,
        Phrase about,
        @Nullable Payout payout,
        List<Phrase> notes,
        boolean withdrawable,
        boolean extensible,
        @Nullable LocalDate reopenableThrough,
        Instant now) {
    public Phrase status() {
        return request.isOpen() ? request.deadline().timeLeft(now) : Phrase.of("request.state", request.state());
    }

    /** Returns the CSS class that colours its status tag. */
    public String tone() {
        if (request.isOpen()) {
            return request.deadline().isMissedAt(now) ? "overdue" : "pending";
        }
        return request.state() == RequestState.RESOLVED ? "active" : "";
    }
}
