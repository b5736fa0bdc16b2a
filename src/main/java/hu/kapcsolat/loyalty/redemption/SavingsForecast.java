package hu.kapcsolat.loyalty.redemption;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When an account will have so many points, if it goes on earning as it has and spends nothing.
 *
 * @param monthly the points that it has lately been credited in a month
 * @param nextToClose the month whose points come next
 */
record SavingsForecast(Balance balance, long monthly, YearMonth nextToClose, int lotMonths) {
    static SavingsForecast of(Account account, Balance balance, LevelForecast levels, int lotMonths) {
        Map<YearMonth, Long> credited = account.units().stream()
                .flatMap(unit -> levels.scores().getOrDefault(unit.id(), List.of()).stream())
                .filter(score -> score.outcome() == CreditStatus.CREDITED)
                .collect(groupingBy(Score::month, summingLong(Score::score)));
        return new SavingsForecast(
                balance,
                Math.round(credited.values().stream()
                        .mapToLong(Long::longValue)
                        .average()
                        .orElse(0)),
                levels.nextToClose(),
                lotMonths);
    }

    /**
     * Returns the month in which they would be there. After a lot's term, as many expire as come, so the search ends
     * there.
     */
    Optional<YearMonth> monthOf(long wanted) {
        return IntStream.rangeClosed(1, lotMonths + 1)
                .filter(credits -> keptUntil(nextToClose.plusMonths(credits).atDay(1)) + credits * monthly >= wanted)
                .mapToObj(nextToClose::plusMonths)
                .findFirst();
    }

    /** Says how many points are missing, and about when they will be there. */
    Phrase shortfall(long wanted, @Nullable LocalDate offerEnds) {
        Phrase when = monthOf(wanted)
                .map(month -> Phrase.of(
                        offerEnds != null && offerEnds.isBefore(month.atDay(1))
                                ? "shortfall.too-late"
                                : "shortfall.when",
                        month,
                        Points.inWords(monthly)))
                .orElse(
                        monthly == 0
                                ? Phrase.of("shortfall.no-pace")
                                : Phrase.of("shortfall.never", Points.inWords(monthly)));
        return Phrase.of("shortfall", Points.inWords(wanted - balance.points()), when);
    }

    private long keptUntil(LocalDate day) {
        return balance.expiries().stream()
                        .filter(expiry -> !expiry.lastDay().isBefore(day))
                        .mapToLong(Balance.Expiry::points)
                        .sum()
                - balance.debt();
    }
}
