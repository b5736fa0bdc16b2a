package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The level history of some units. A framework customer's units hold none, whatever they held before. */
public final class LevelHistory {
    private final Map<UnitId, List<LevelPeriod>> spells;

    /** The spells must be oldest first. */
    public LevelHistory(List<LevelPeriod> spells) {
        this.spells = spells.stream().collect(groupingBy(LevelPeriod::unit));
    }

    /** The unit's last spell, which may be over. */
    public Optional<LevelPeriod> latest(Unit unit) {
        List<LevelPeriod> history = history(unit);
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    public Level of(Unit unit) {
        return unit.customer().framework()
                ? Level.NONE
                : current(unit).map(LevelPeriod::level).orElse(Level.NONE);
    }

    /** The highest level among the account's units. */
    public Level of(Account account) {
        Level highest = Level.NONE;
        for (Unit unit : account.units()) {
            Level level = of(unit);
            highest = level.isAbove(highest) ? level : highest;
        }
        return highest;
    }

    /** A withdrawn level earns nothing for the months that were still open. */
    public boolean heldOn(Account account, LocalDate day) {
        return any(
                account.units(),
                unit -> !unit.customer().framework()
                        && any(
                                history(unit),
                                spell -> spell.covers(day) && spell.endCause() != LevelChangeReason.WITHDRAWN));
    }

    Optional<LevelPeriod> current(Unit unit) {
        return latest(unit).filter(spell -> spell.until() == null);
    }

    /** True once the close of that day's month has changed the unit's level, or if its level starts later. */
    boolean decidedBeyond(Unit unit, LocalDate day) {
        return any(
                history(unit),
                spell -> spell.from().isAfter(day)
                        || (spell.until() != null && !spell.until().isBefore(day)));
    }

    private List<LevelPeriod> history(Unit unit) {
        return spells.getOrDefault(unit.id(), List.of());
    }
}
