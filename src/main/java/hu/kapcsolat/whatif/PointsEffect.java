package hu.kapcsolat.whatif;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.level.Forecast;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelRules;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.programme.Months;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * What a supposition does to points and level. Losses are certain, by the close's rules. The monthly score is an
 * estimate: the last closed month's bills, each moved by the change in its fee.
 */
record PointsEffect(
        Portfolio before,
        Portfolio after,
        Contract contract,
        Supposition supposition,
        Levels levels,
        Forecast forecast) {

    List<Phrase> losses(Balance balance) {
        LevelRules rules = forecast.rules();
        Unit unit = unitIn(after);
        Account account = after.accountOf(unit.id());
        List<YearMonth> months = new Months(
                        YearMonth.from(supposition.from().minusDays(1)), YearMonth.from(supposition.through()))
                .each();
        List<Phrase> losses = new ArrayList<>();
        Optional<YearMonth> ending = months.stream()
                .filter(month -> rules.ending(unit, month).isPresent())
                .findFirst();
        Optional<YearMonth> forfeit =
                months.stream().filter(month -> rules.forfeits(account, month)).findFirst();
        Level level = levels.of(unit);
        if (level != Level.NONE) {
            ending.ifPresent(month -> losses.add(Phrase.of("whatif.level-lost", level.label(), month.atEndOfMonth())));
        }
        if (balance.points() > 0 && forfeit.isPresent()) {
            losses.add(Phrase.of(
                    "whatif.forfeit",
                    Phrase.points(balance.points()),
                    forfeit.get().atEndOfMonth()));
        } else if (ending.isPresent()
                && level != Level.NONE
                && account.units().stream().allMatch(other -> other.equals(unit) || levels.of(other) == Level.NONE)) {
            losses.add(Phrase.of("whatif.frozen"));
        }
        if (supposition instanceof Supposition.Suspend && forfeit.isEmpty()) {
            long uncredited = months.stream()
                    .filter(month -> unit.heldOn(month.atEndOfMonth()))
                    .count();
            if (uncredited > 0 && unit.canEarn() && levels.of(account) != Level.NONE) {
                losses.add(Phrase.of("whatif.uncredited", uncredited));
            }
            if (level != Level.PLATINUM) {
                losses.add(Phrase.of(
                        "whatif.no-rise",
                        YearMonth.from(supposition.through())
                                .plusMonths(rules.terms().windowMonths() + 2L)
                                .atDay(1)));
            }
        }
        return losses;
    }

    /** One line for each unit whose score moves, and a warning where the new pace would not keep its level. */
    List<Phrase> scores(ToIntFunction<Unit> scoreBefore, ToIntFunction<Unit> scoreAfter, YearMonth month) {
        List<Phrase> lines = new ArrayList<>();
        for (Unit unit : after.units()) {
            int was = scoreBefore.applyAsInt(before.unit(unit.id()).orElseThrow());
            int becomes = scoreAfter.applyAsInt(unit);
            if (was == becomes || unit.endedBy(month.atDay(1))) {
                continue;
            }
            lines.add(Phrase.of("whatif.score", unit.label(), becomes, was, month));
            int months = forecast.rules().terms().windowMonths();
            forecast.keeping(unit, levels)
                    .filter(goal -> !(supposition instanceof Supposition.Suspend)
                            && becomes * months < goal.threshold()
                            && was * months >= goal.threshold())
                    .ifPresent(goal -> lines.add(Phrase.of(
                            "whatif.too-slow", goal.level().label(), goal.threshold(), months, becomes * months)));
        }
        return lines;
    }

    private Unit unitIn(Portfolio portfolio) {
        return portfolio.unit(contract.unitId()).orElseThrow();
    }
}
