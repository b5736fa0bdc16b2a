package hu.kapcsolat.servicedesk.whatif;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * What a scenario does to points and level. Losses are certain, by the close's rules. The monthly score is an estimate:
 * the last closed month's bills, each moved by the change in its fee.
 */
record PointsImpact(
        Portfolio before,
        Portfolio after,
        Contract contract,
        ContractScenario scenario,
        LevelHistory levels,
        LevelForecast forecast) {

    List<Phrase> losses(Balance balance) {
        LevelRules rules = forecast.rulesOf(YearMonth.from(scenario.from()));
        Unit unit = unitIn(after);
        Account account = after.accountOf(unit.id());

        List<Phrase> losses = new ArrayList<>();
        Optional<YearMonth> ending = firstMonth(
                (portfolio, month) -> rules.ending(unitIn(portfolio), month).isPresent());
        Optional<YearMonth> forfeit =
                firstMonth((portfolio, month) -> rules.forfeits(portfolio.accountOf(unit.id()), month));
        Level level = levels.of(unit);
        if (level != Level.NONE) {
            ending.ifPresent(month -> losses.add(Phrase.of("whatif.level-lost", level.label(), month.atEndOfMonth())));
        }
        if (balance.points() > 0 && forfeit.isPresent()) {
            losses.add(Phrase.of(
                    "whatif.forfeit",
                    Points.inWords(balance.points()),
                    forfeit.get().atEndOfMonth()));
        } else if (ending.isPresent()
                && level != Level.NONE
                && account.units().stream().allMatch(other -> other.equals(unit) || levels.of(other) == Level.NONE)) {
            losses.add(Phrase.of("whatif.frozen"));
        }
        if (scenario instanceof ContractScenario.Suspend && forfeit.isEmpty()) {
            long uncredited = monthsThrough(scenario.through()).stream()
                    .filter(month -> unit.heldOn(month.atEndOfMonth()))
                    .count();
            if (uncredited > 0 && unit.canEarn() && levels.of(account) != Level.NONE) {
                losses.add(Phrase.of("whatif.uncredited", uncredited));
            }
            if (level != Level.PLATINUM) {
                losses.add(Phrase.of(
                        "whatif.no-rise",
                        YearMonth.from(scenario.through())
                                .plusMonths(rules.terms().windowMonths() + 2L)
                                .atDay(1)));
            }
        }
        return losses;
    }

    /** Returns a line for each unit whose score moves, and a warning where the new pace would not keep its level. */
    List<Phrase> scores(ToIntFunction<Unit> scoreBefore, ToIntFunction<Unit> scoreAfter, YearMonth month) {
        List<Phrase> lines = new ArrayList<>();
        for (Unit unit : after.units()) {
            int was = scoreBefore.applyAsInt(before.unit(unit.id()).orElseThrow());
            int becomes = scoreAfter.applyAsInt(unit);
            if (was == becomes || unit.endedBy(month.atDay(1))) {
                continue;
            }
            lines.add(Phrase.of("whatif.score", unit.label(), becomes, was, month));
            int months =
                    forecast.rulesOf(YearMonth.from(scenario.from())).terms().windowMonths();
            forecast.nextReview(unit, levels)
                    .filter(goal -> !(scenario instanceof ContractScenario.Suspend)
                            && becomes * months < goal.threshold()
                            && was * months >= goal.threshold())
                    .ifPresent(goal -> lines.add(Phrase.of(
                            "whatif.too-slow", goal.level().label(), goal.threshold(), months, becomes * months)));
        }
        return lines;
    }

    /**
     * Returns the first month in which the loss comes about. It may be after the scenario ends, if the scenario
     * completes something that is already booked, such as another contract's end.
     */
    private Optional<YearMonth> firstMonth(BiPredicate<Portfolio, YearMonth> loses) {
        YearMonth own = YearMonth.from(scenario.through());
        return monthsThrough(lastBookedDay()).stream()
                .filter(month -> loses.test(after, month))
                .findFirst()
                .filter(month -> !month.isAfter(own) || !loses.test(before, month));
    }

    private LocalDate lastBookedDay() {
        return after.accountOf(contract.unitId()).units().stream()
                .flatMap(unit -> unit.contracts().stream())
                .flatMap(one -> Stream.concat(
                        Stream.ofNullable(one.endedOn()),
                        one.holds().stream().flatMap(hold -> Stream.ofNullable(hold.until()))))
                .filter(day -> !Dates.isEndless(day))
                .reduce(scenario.through(), BinaryOperator.maxBy(LocalDate::compareTo));
    }

    private List<YearMonth> monthsThrough(LocalDate day) {
        return new MonthRange(YearMonth.from(scenario.from().minusDays(1)), YearMonth.from(day)).each();
    }

    private Unit unitIn(Portfolio portfolio) {
        return portfolio.unit(contract.unitId()).orElseThrow();
    }
}
