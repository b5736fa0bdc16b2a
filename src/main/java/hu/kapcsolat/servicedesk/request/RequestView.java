package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request as both sides see it.
 *
 * @param about its contract, or its customer ID
 * @param running what it has come to owe since it was filed or reopened, while it is open
 */
public record RequestView(
        ServiceRequest request,
        Phrase about,
        List<GrantedPayout> granted,
        @Nullable Payout running,
        List<Phrase> notes,
        boolean withdrawable,
        boolean extensible,
        @Nullable LocalDate reopenableThrough,
        Instant now) {
    /** Returns all that it has been granted, with what is running. */
    public @Nullable Payout payout() {
        return Stream.concat(granted.stream().map(GrantedPayout::payout), Stream.ofNullable(running))
                .reduce(Payout::plus)
                .orElse(null);
    }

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
