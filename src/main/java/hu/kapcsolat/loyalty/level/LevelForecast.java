package hu.kapcsolat.loyalty.level;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks ahead from today with each coming close's own rules.
 *
 * @param programmes gives each month's rules
 * @param nextToClose the first month whose score is not known yet
 */
public record LevelForecast(
        Function<YearMonth, Programme> programmes,
        YearMonth firstClosed,
        Map<UnitId, List<Score>> scores,
        YearMonth nextToClose,
        LocalDate today) {
    /** A hold dated further ahead than this is as good as endless. */
    private static final int MONTHS_AHEAD = 60;

    /** Returns the next review of the unit's level. */
    public Optional<LevelGoal> nextReview(Unit unit, LevelHistory levels) {
        return levels.current(unit)
                .flatMap(period -> coming().filter(month -> rulesOf(month).isReviewed(unit, period.began(), month))
                        .findFirst()
                        .filter(month -> rulesOf(month)
                                .ending(unit.withOpenHoldsEnding(today), month)
                                .isEmpty())
                        .map(month -> goal(unit, period.level(), month, null, false)));
    }

    /**
     * Returns the first close that can award the next level: its window has the points already, or still has months to
     * come.
     */
    Optional<LevelGoal> nextPromotion(Unit unit, LevelHistory levels) {
        Level held = levels.of(unit);
        if (held == Level.PLATINUM || (held == Level.GOLD && unit.isPrepaid())) {
            return Optional.empty();
        }
        Level next = held == Level.NONE ? Level.GOLD : Level.PLATINUM;
        Unit settled = unit.withOpenHoldsEnding(today);
        Hold lastHold = rulesOf(nextToClose).blockingHolds(unit, nextToClose).stream()
                .max(comparing(hold -> requireNonNullElse(hold.until(), LocalDate.MAX)))
                .orElse(null);
        boolean tooNew = !rulesOf(nextToClose).isOldEnough(unit, nextToClose);
        return coming().filter(month -> rulesOf(month).ending(settled, month).isEmpty()
                        && !levels.leftSince(
                                unit, rulesOf(month).terms().window(month).firstDay())
                        && rulesOf(month).isOldEnough(unit, month)
                        && rulesOf(month).blockingHolds(settled, month).isEmpty())
                .map(month -> goal(unit, next, month, lastHold, tooNew))
                .filter(goal -> goal.missing() == 0 || !goal.window().last().isBefore(nextToClose))
                .findFirst();
    }

    /** Returns why the unit is about to lose its level whatever it scores, if it is. */
    public Optional<LevelChangeReason> upcomingLoss(Unit unit) {
        return new MonthRange(nextToClose, YearMonth.from(today))
                .each().stream()
                        .flatMap(month -> rulesOf(month).ending(unit.withOpenHoldsEnding(today), month).stream())
                        .findFirst();
    }

    /** Returns the total of the latest closed months, as many as a window has: the unit's pace. */
    int recentTotal(Unit unit) {
        return total(unit, rulesOf(nextToClose).terms().window(nextToClose));
    }

    /** Returns those of the month that is running. */
    ScoreRates rates() {
        return programmes.apply(YearMonth.from(today)).rates();
    }

    public LevelRules rulesOf(YearMonth month) {
        return new LevelRules(programmes.apply(month).levels(), firstClosed);
    }

    private Stream<YearMonth> coming() {
        return Stream.iterate(nextToClose, month -> month.plusMonths(1))
                .takeWhile(month -> month.isBefore(YearMonth.from(today).plusMonths(MONTHS_AHEAD)));
    }

    private LevelGoal goal(Unit unit, Level level, YearMonth month, @Nullable Hold hold, boolean tooNew) {
        MonthRange window = rulesOf(month).terms().window(month);
        return new LevelGoal(
                level, month, window, rulesOf(month).threshold(unit, level), total(unit, window), hold, tooNew);
    }

    private int total(Unit unit, MonthRange months) {
        return scores.getOrDefault(unit.id(), List.of()).stream()
                .filter(score -> months.contains(score.month()))
                .mapToInt(Score::score)
                .sum();
    }
}
