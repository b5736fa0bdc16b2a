package hu.kapcsolat.loyalty.level;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit's level and its way forward, in words.
 *
 * @param risk set when the level will be lost soon unless the unit scores more than it has lately
 */
public record LevelOutlook(
        Unit unit,
        Level level,
        List<Milestone> steps,
        @Nullable Phrase risk) {
    private static final int WARNING_MONTHS = 3;

    /**
     * One goal in words, with the progress toward it. A {@code threshold} of 0 means that there is no progress to draw.
     */
    public record Milestone(Phrase headline, List<Phrase> details, int scored, int threshold) {
        static Milestone saying(Phrase headline) {
            return new Milestone(headline, List.of(), 0, 0);
        }
    }

    public static LevelOutlook of(Unit unit, LevelHistory levels, LevelForecast forecast) {
        Level level = levels.of(unit);
        Optional<LevelChangeReason> ending = forecast.upcomingLoss(unit);
        Optional<LevelGoal> keeping = ending.isPresent() ? Optional.empty() : forecast.nextReview(unit, levels);
        Optional<LevelGoal> rising =
                ending.isPresent() && level != Level.NONE ? Optional.empty() : forecast.nextPromotion(unit, levels);

        List<Milestone> steps = new ArrayList<>();
        ending.ifPresent(cause -> steps.add(Milestone.saying(Phrase.of("outlook.ending", cause))));
        keeping.ifPresent(goal -> steps.add(keep(goal, forecast, unit)));
        rising.ifPresent(goal -> steps.add(rise(goal, forecast, unit, levels)));
        if (steps.isEmpty()) {
            steps.add(Milestone.saying(Phrase.of(level == Level.NONE ? "outlook.not-yet" : "outlook.unreviewed")));
        }
        Phrase risk = keeping.filter(goal -> isAtRisk(goal, forecast, forecast.recentTotal(unit)))
                .map(goal -> keep(goal, forecast, unit).headline())
                .orElse(null);
        return new LevelOutlook(unit, level, steps, risk);
    }

    private static boolean isAtRisk(LevelGoal goal, LevelForecast forecast, int recentTotal) {
        boolean soon =
                !goal.decidedIn().isAfter(YearMonth.from(forecast.today()).plusMonths(WARNING_MONTHS));
        return soon && goal.missing() > 0 && recentTotal < goal.threshold();
    }

    private static Milestone keep(LevelGoal goal, LevelForecast forecast, Unit unit) {
        int recentTotal = forecast.recentTotal(unit);
        Phrase level = goal.level().label();
        MonthRange window = goal.window();
        LocalDate reviewDay = goal.decidedIn().atEndOfMonth();
        if (!window.first().isBefore(forecast.nextToClose())) {
            Phrase pace = Phrase.of("outlook.pace", window.first(), window.last(), goal.threshold(), recentTotal);
            return new Milestone(
                    Phrase.of("outlook.keep.later", level, reviewDay), List.of(pace), recentTotal, goal.threshold());
        }
        Phrase headline;
        if (goal.missing() == 0) {
            headline = Phrase.of("outlook.keep.safe", level, goal.decidedIn());
        } else if (window.last().isBefore(forecast.nextToClose())) {
            headline = Phrase.of("outlook.keep.short", level, goal.missing(), reviewDay);
        } else {
            headline = Phrase.of("outlook.keep.missing", level, goal.missing(), deadline(goal, forecast));
        }
        return new Milestone(
                headline,
                Stream.concat(Stream.of(soFar(goal)), whatWouldScoreIt(goal, forecast, unit).stream())
                        .toList(),
                goal.scored(),
                goal.threshold());
    }

    private static Milestone rise(LevelGoal goal, LevelForecast forecast, Unit unit, LevelHistory levels) {
        List<Phrase> details = new ArrayList<>();
        if (goal.threshold() > 0) {
            details.add(soFar(goal));
            whatWouldScoreIt(goal, forecast, unit).ifPresent(details::add);
        }
        int clearMonths = goal.window().each().size() + 1;
        Hold hold = goal.hold();
        if (hold != null) {
            details.add(
                    hold.until() == null
                            ? Phrase.of("outlook.hold.open", hold.label(), clearMonths, hold.from())
                            : Phrase.of("outlook.hold", hold.label(), clearMonths, hold.until()));
        }
        if (goal.tooNew()) {
            details.add(Phrase.of(unit.isHome() ? "outlook.not-installed" : "outlook.too-new", clearMonths));
        }
        levels.latest(unit)
                .filter(period -> period.endCause() == LevelChangeReason.REVIEWED)
                .ifPresent(lost ->
                        details.add(Phrase.of("outlook.lost", lost.level().label(), requireNonNull(lost.until()))));
        Phrase level = goal.level().label();
        Phrase headline = goal.missing() == 0
                ? Phrase.of("outlook.rise.due", level, goal.takesEffectOn())
                : Phrase.of(
                        "outlook.rise.missing", level, goal.missing(), deadline(goal, forecast), goal.takesEffectOn());
        return new Milestone(headline, details, goal.scored(), goal.threshold());
    }

    /** Early in a month, the window's last month may be over and only its bill still to come. */
    private static Phrase deadline(LevelGoal goal, LevelForecast forecast) {
        MonthRange window = goal.window();
        return window.lastDay().isBefore(forecast.today())
                ? Phrase.of("outlook.by-bill", window.last())
                : Phrase.of("outlook.by-day", window.lastDay());
    }

    private static Phrase soFar(LevelGoal goal) {
        return Phrase.of(
                "outlook.so-far", goal.window().first(), goal.window().last(), goal.threshold(), goal.scored());
    }

    /** Puts the missing score in forints and minutes, while there are still bills to come. */
    private static Optional<Phrase> whatWouldScoreIt(LevelGoal goal, LevelForecast forecast, Unit unit) {
        if (goal.missing() == 0 || goal.window().last().isBefore(forecast.nextToClose())) {
            return Optional.empty();
        }
        ScoreRates rates = forecast.rates();
        Optional<Phrase> billed = (unit.isHome() ? rates.homeNet() : rates.mobileNet())
                .toScore(goal.missing())
                .map(net -> Phrase.of("outlook.in-forints", net));
        Optional<Phrase> called = rates.mobileMinutes()
                .toScore(goal.missing())
                .filter(any -> !unit.isHome())
                .map(minutes -> Phrase.of("outlook.in-minutes", minutes));
        return Stream.concat(billed.stream(), called.stream())
                .reduce((one, other) -> Phrase.of("format.or", one, other))
                .map(ways -> Phrase.of("outlook.worth", ways));
    }
}
