package hu.kapcsolat.loyalty.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Usable points by their last day, soonest first.
 *
 * @param lapsed points past their last day that the close has yet to remove; they are not in the balance
 * @param debt what corrections took beyond the points that were there; it makes the balance negative
 */
public record Balance(List<Expiry> expiries, long lapsed, long debt) {

    public record Expiry(LocalDate lastDay, long points) {
        /** The overview warns this many days before an expiry. */
        public static final int WARNING_DAYS = 60;

        public boolean isWithin(int days, LocalDate today) {
            return !lastDay.isAfter(today.plusDays(days));
        }
    }

    static Balance of(SortedMap<LocalDate, Long> pointsByLastDay, long debt, LocalDate today) {
        return new Balance(
                pointsByLastDay.tailMap(today).entrySet().stream()
                        .map(due -> new Expiry(due.getKey(), due.getValue()))
                        .toList(),
                pointsByLastDay.headMap(today).values().stream()
                        .mapToLong(Long::longValue)
                        .sum(),
                debt);
    }

    public long points() {
        return expiries.stream().mapToLong(Expiry::points).sum() - debt;
    }

    public @Nullable Expiry nextExpiry() {
        return expiries.isEmpty() ? null : expiries.get(0);
    }
}
