package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.ledger.AccountEvent;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelPeriod;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes stored levels back to where they stood just after an earlier close. */
final class LevelRewinder {
    private LevelRewinder() {}

    /** Undoes the closes from this month on, and the withdrawals among the events. An opening level is there from the start, whatever its date. */
    static List<LevelPeriod> before(YearMonth month, LevelHistory stored, ReplayFacts facts, List<AccountEvent> later) {
        Set<List<Object>> opening = facts.openingLevels().stream()
                .map(level -> List.<Object>of(level.unit(), level.from()))
                .collect(Collectors.toSet());
        return stored.periods().stream()
                .filter(period -> !period.from().isAfter(month.atDay(1))
                        || opening.contains(List.<Object>of(period.unit(), period.from())))
                .map(period -> endedLater(period, month, facts.portfolio(), later) ? period.reopened() : period)
                .toList();
    }

    private static boolean endedLater(
            LevelPeriod period, YearMonth month, Portfolio portfolio, List<AccountEvent> later) {
        LocalDate until = period.until();
        if (!period.wasWithdrawn()) {
            return until != null && !until.isBefore(month.atDay(1));
        }
        return later.stream()
                .anyMatch(event -> event.isWithdrawal()
                        && event.day().equals(until)
                        && portfolio.unit(event.unit()).isPresent()
                        && portfolio.accountOf(event.unit()).has(period.unit()));
    }
}
