package hu.kapcsolat.level;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The level history of some units. A framework customer's units hold none, whatever they held before. */
public final class Levels {
    private final Map<UnitId, List<LevelSpell>> spells;

    /** The spells must be oldest first. */
    public Levels(List<LevelSpell> spells) {
        this.spells = spells.stream().collect(groupingBy(LevelSpell::unit));
    }

    /** The unit's last spell, which may be over. */
    public Optional<LevelSpell> latest(Unit unit) {
        List<LevelSpell> history = history(unit);
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    public Level of(Unit unit) {
        return unit.customer().framework()
                ? Level.NONE
                : current(unit).map(LevelSpell::level).orElse(Level.NONE);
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
                        && any(history(unit), spell -> spell.covers(day) && spell.endCause() != LevelCause.WITHDRAWN));
    }

    Optional<LevelSpell> current(Unit unit) {
        return latest(unit).filter(spell -> spell.until() == null);
    }

    /** True once the close of that day's month has changed the unit's level, or if its level starts later. */
    boolean decidedBeyond(Unit unit, LocalDate day) {
        return any(
                history(unit),
                spell -> spell.from().isAfter(day)
                        || (spell.until() != null && !spell.until().isBefore(day)));
    }

    private List<LevelSpell> history(Unit unit) {
        return spells.getOrDefault(unit.id(), List.of());
    }
}
