package hu.kapcsolat.loyalty.guide;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is different from a coming month on, in a subscriber's words. */
record RuleChange(YearMonth from, List<Figure> figures, List<Phrase> plans) {
    record Figure(Phrase what, Phrase before, Phrase after) {}

    /** Returns nothing if the page shows none of what changes. */
    static Optional<RuleChange> between(MonthRules before, MonthRules after, YearMonth from) {
        Map<String, Phrase> old = figuresOf(before.programme());
        List<Figure> figures = figuresOf(after.programme()).entrySet().stream()
                .map(now -> new Figure(
                        Phrase.of("guide.change." + now.getKey()),
                        requireNonNull(old.get(now.getKey())),
                        now.getValue()))
                .filter(figure -> !figure.before().equals(figure.after()))
                .toList();
        PlanBonusCatalogue.BonusLists was = before.bonuses().forIndividuals();
        PlanBonusCatalogue.BonusLists now = after.bonuses().forIndividuals();
        List<Phrase> plans = Stream.of(
                        listing("premium", now.premium(), was.premium()),
                        listing("medium", now.medium(), was.medium()),
                        listing("none", both(was), both(now)))
                .flatMap(Optional::stream)
                .toList();
        return figures.isEmpty() && plans.isEmpty()
                ? Optional.empty()
                : Optional.of(new RuleChange(from, figures, plans));
    }

    private static Map<String, Phrase> figuresOf(Programme programme) {
        ScoreRates rates = programme.rates();
        LevelTerms levels = programme.levels();
        Map<String, Phrase> figures = new LinkedHashMap<>();
        figures.put(
                "mobile-net",
                Phrase.of(
                        "guide.change.per-forints",
                        rates.mobileNet().points(),
                        rates.mobileNet().per()));
        figures.put(
                "minutes",
                Phrase.of(
                        "guide.change.per-minutes",
                        rates.mobileMinutes().points(),
                        rates.mobileMinutes().per()));
        figures.put("years", Phrase.text(rates.pointsPerYear()));
        figures.put(
                "home-net",
                Phrase.of(
                        "guide.change.per-forints",
                        rates.homeNet().points(),
                        rates.homeNet().per()));
        figures.put("premium", Phrase.text(rates.premiumPlan()));
        figures.put("medium", Phrase.text(rates.mediumPlan()));
        figures.put("mobile-gold", Phrase.text(levels.mobile().gold()));
        figures.put("mobile-platinum", Phrase.text(levels.mobile().platinum()));
        figures.put("home-gold", Phrase.text(levels.home().gold()));
        figures.put("home-platinum", Phrase.text(levels.home().platinum()));
        figures.put("window", Phrase.text(levels.windowMonths()));
        figures.put("review", Phrase.text(levels.reviewMonths()));
        figures.put(
                "suspension",
                Phrase.of("guide.change.days-within", levels.suspensionDays(), levels.suspensionMonths()));
        figures.put("worth", programme.worth(1).inWords());
        figures.put("lasts", Phrase.text(programme.lotMonths()));
        return figures;
    }

    private static Optional<Phrase> listing(String kind, List<String> plans, List<String> except) {
        List<String> named =
                plans.stream().filter(plan -> !except.contains(plan)).toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of("guide.change.plans." + kind, String.join(", ", named)));
    }

    private static List<String> both(PlanBonusCatalogue.BonusLists lists) {
        return Stream.concat(lists.premium().stream(), lists.medium().stream()).toList();
    }
}
