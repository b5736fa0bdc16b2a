package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time for which a request was open, and what it earned.
 *
 * @param until null while it lasts
 */
record Spell(
        Instant from, @Nullable Instant until, @Nullable Payout payout) {
    /** A request that has been reopened has several. */
    static List<Spell> of(RequestView view, List<RequestEvent> history) {
        List<Spell> spells = new ArrayList<>();
        Instant from = view.request().filedAt();
        for (RequestEvent event : history) {
            switch (event.step()) {
                case REOPENED -> from = event.time();
                case RESOLVED, REJECTED, WITHDRAWN -> spells.add(new Spell(from, event.time(), null));
                default -> {}
            }
        }
        for (GrantedPayout granted : view.granted()) {
            int last = (int) spells.stream()
                            .filter(spell -> !requireNonNull(spell.until).isAfter(granted.grantedAt()))
                            .count()
                    - 1;
            if (last >= 0) {
                spells.set(last, spells.get(last).with(granted.payout()));
            }
        }
        if (view.request().isOpen()) {
            spells.add(new Spell(from, null, view.running()));
        }
        return spells;
    }

    private Spell with(Payout more) {
        return new Spell(from, until, payout == null ? more : payout.plus(more));
    }
}
