package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.platform.Loops.any;

import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The End, Review and Award steps of a close.
 *
 * @param firstClosed the first month ever closed; no scores are known before it
 * @param cutOver the last month that an earlier system credited, if there was one
 */
public record LevelRules(
        LevelTerms terms, YearMonth firstClosed, @Nullable YearMonth cutOver) {

    public LevelRules(LevelTerms terms, YearMonth firstClosed) {
        this(terms, firstClosed, null);
    }

    /** Whether the month was an earlier system's. The opening state already holds all that came of it. */
    public boolean isHistory(YearMonth month) {
        return cutOver != null && !month.isAfter(cutOver);
    }

    /** Returns what closing the month does to the unit's level. Asking again after the change gives nothing. */
    public Optional<LevelChange> decide(Unit unit, LevelHistory levels, int windowTotal, YearMonth month) {
        if (isHistory(month) || levels.decidedBeyond(unit, month.atEndOfMonth())) {
            return Optional.empty();
        }
        Optional<LevelPeriod> period = levels.current(unit);
        Level held = period.map(LevelPeriod::level).orElse(Level.NONE);
        YearMonth next = month.plusMonths(1);
        YearMonth began = period.map(LevelPeriod::began).orElse(next);
        BiFunction<Level, LevelChangeReason, Optional<LevelChange>> becomes = (level, cause) -> level == held
                ? Optional.empty()
                : Optional.of(new LevelChange(unit.id(), level, next.atDay(1), began, cause));

        Optional<LevelChangeReason> ending = ending(unit, month);
        if (ending.isPresent()) {
            return becomes.apply(Level.NONE, ending.get());
        }
        Level earned = earnedBy(unit, windowTotal);
        if (held.isAbove(earned) && isReviewed(unit, began, month)) {
            return becomes.apply(earned, LevelChangeReason.REVIEWED);
        }
        boolean wins = earned.isAbove(held)
                && isOldEnough(unit, month)
                && !levels.leftSince(unit, terms.window(month).firstDay())
                && blockingHolds(unit, month).isEmpty();
        return wins ? becomes.apply(earned, LevelChangeReason.AWARDED) : Optional.empty();
    }

    /** An account of its own forfeits with its unit's level; a unified one only when nothing is left of it. */
    public boolean forfeits(Account account, YearMonth month) {
        return !isHistory(month)
                && (account.endedBy(month.atEndOfMonth())
                        || (!account.isUnified() && suspendedTooLong(account.lead(), month)));
    }

    public Optional<LevelChangeReason> ending(Unit unit, YearMonth month) {
        if (unit.endedBy(month.atEndOfMonth())) {
            return Optional.of(LevelChangeReason.UNIT_ENDED);
        }
        if (suspendedTooLong(unit, month)) {
            return Optional.of(LevelChangeReason.SUSPENDED);
        }
        return unit.customer().framework() ? Optional.of(LevelChangeReason.LEFT_PROGRAMME) : Optional.empty();
    }

    /** Prepaid needs no score. */
    int threshold(Unit unit, Level level) {
        if (unit.isPrepaid()) {
            return 0;
        }
        return level == Level.PLATINUM
                ? thresholds(unit).platinum()
                : thresholds(unit).gold();
    }

    boolean isReviewed(Unit unit, YearMonth began, YearMonth month) {
        long age = ChronoUnit.MONTHS.between(began, month) + 1;
        return age > 0
                && age % terms.reviewMonths() == 0
                && !unit.isPrepaid()
                && !terms.window(month).first().isBefore(firstClosed);
    }

    /** A SIM must be older than the last day before the window; a home unit need only have begun. */
    boolean isOldEnough(Unit unit, YearMonth month) {
        return unit.begunBy(
                unit.isHome()
                        ? month.atEndOfMonth()
                        : terms.window(month).firstDay().minusDays(2));
    }

    /**
     * Returns the holds of the window and of the month itself. Going over a limit does not count against a home unit.
     */
    List<Hold> blockingHolds(Unit unit, YearMonth month) {
        return unit.holds().stream()
                .filter(hold -> !(unit.isHome() && hold.type() == HoldType.OVER_LIMIT))
                .filter(hold -> hold.overlaps(terms.window(month).firstDay(), month.atEndOfMonth()))
                .toList();
    }

    private Level earnedBy(Unit unit, int windowTotal) {
        return unit.isPrepaid() ? Level.GOLD : Level.reachedBy(windowTotal, thresholds(unit));
    }

    private LevelTerms.Thresholds thresholds(Unit unit) {
        return unit.isHome() ? terms.home() : terms.mobile();
    }

    /**
     * Whether the SIM was suspended on request for too many days. Days are counted, so overlapping suspensions count
     * once.
     */
    private boolean suspendedTooLong(Unit unit, YearMonth month) {
        if (unit.isHome() || !any(unit.holds(), Hold::isRequestedSuspension)) {
            return false;
        }
        List<Hold> requested =
                unit.holds().stream().filter(Hold::isRequestedSuspension).toList();
        MonthRange months = MonthRange.endingWith(month, terms.suspensionMonths());
        long days = months.days().stream()
                .filter(day -> requested.stream().anyMatch(hold -> hold.covers(day)))
                .count();
        return days >= terms.suspensionDays();
    }
}
