package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The levels that some units have held. A framework customer's units hold none, whatever they held before. */
public final class LevelHistory {
    private final Map<UnitId, List<LevelPeriod>> periods;

    /** The periods must be oldest first. */
    public LevelHistory(List<LevelPeriod> periods) {
        this.periods = periods.stream()
                .collect(groupingBy(LevelPeriod::unit, HashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    /** Ends the unit's present period, and begins the next unless the level is gone. */
    public void apply(LevelChange change) {
        List<LevelPeriod> own = periods.computeIfAbsent(change.unit(), any -> new ArrayList<>());
        own.replaceAll(period -> period.until() != null
                ? period
                : new LevelPeriod(
                        period.unit(),
                        period.level(),
                        period.from(),
                        period.began(),
                        change.from().minusDays(1),
                        change.cause()));
        if (change.level() != Level.NONE) {
            own.add(new LevelPeriod(change.unit(), change.level(), change.from(), change.began(), null, null));
        }
    }

    /** Whether the unit has had the same levels at the same times in both. */
    public boolean agreesWith(LevelHistory other, Unit unit) {
        return history(unit).equals(other.history(unit));
    }

    /** Returns the unit's last period at a level, which may be over. */
    public Optional<LevelPeriod> latest(Unit unit) {
        List<LevelPeriod> history = history(unit);
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    public Level of(Unit unit) {
        return unit.customer().framework()
                ? Level.NONE
                : current(unit).map(LevelPeriod::level).orElse(Level.NONE);
    }

    /** Returns the highest level among the account's units. */
    public Level of(Account account) {
        Level highest = Level.NONE;
        for (Unit unit : account.units()) {
            Level level = of(unit);
            highest = level.isAbove(highest) ? level : highest;
        }
        return highest;
    }

    /** Returns the account's level on the day. A withdrawn one does not count, so it earns nothing for the months that were still open. */
    public Level on(Account account, LocalDate day) {
        Level highest = Level.NONE;
        for (Unit unit : account.units()) {
            for (LevelPeriod period : history(unit)) {
                if (period.covers(day)
                        && !period.wasWithdrawn()
                        && !unit.customer().framework()
                        && period.level().isAbove(highest)) {
                    highest = period.level();
                }
            }
        }
        return highest;
    }

    /** Whether the first level that the unit ever had began in the month. */
    public boolean firstBeganIn(Unit unit, YearMonth month) {
        return !history(unit).isEmpty()
                && YearMonth.from(history(unit).get(0).from()).equals(month);
    }

    /** Returns every period, each unit's oldest first. */
    public List<LevelPeriod> periods() {
        return periods.values().stream().flatMap(List::stream).toList();
    }

    /** Whether its membership was ended by agreement on that day or later, so that the scores until then win it nothing. */
    boolean leftSince(Unit unit, LocalDate day) {
        return latest(unit)
                .filter(period -> period.endCause() == LevelChangeReason.AGREED
                        && !requireNonNull(period.until()).isBefore(day))
                .isPresent();
    }

    Optional<LevelPeriod> current(Unit unit) {
        return latest(unit).filter(period -> period.until() == null);
    }

    /** Whether the close of that day's month has changed the unit's level already, or its level starts later. */
    boolean decidedBeyond(Unit unit, LocalDate day) {
        return any(
                history(unit),
                period -> period.from().isAfter(day)
                        || (period.until() != null && !period.until().isBefore(day)));
    }

    private List<LevelPeriod> history(Unit unit) {
        return periods.getOrDefault(unit.id(), List.of());
    }
}
