package hu.kapcsolat.guide;

import hu.kapcsolat.level.Level;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.programme.LevelTerms;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.Sum;

/** What a month's sum comes to if every month is like it. */
record Estimate(Sum sum, Phrase level, Phrase nextLevel, Phrase year) {

    static Estimate of(Sum sum, LevelTerms.Thresholds thresholds, Programme programme) {
        int months = programme.levels().windowMonths();
        int windowTotal = sum.total() * months;
        Level level = Level.reachedBy(windowTotal, thresholds);
        long yearly = sum.total() * 12L;
        Phrase points = Phrase.points(windowTotal);
        return level == Level.NONE
                ? new Estimate(
                        sum,
                        Phrase.of("guide.result.none", months, points),
                        wayUp(Level.GOLD, thresholds.gold() - windowTotal, months),
                        Phrase.of("guide.result.no-card"))
                : new Estimate(
                        sum,
                        Phrase.of("guide.result.level", months, points, level.label()),
                        level == Level.GOLD
                                ? wayUp(Level.PLATINUM, thresholds.platinum() - windowTotal, months)
                                : Phrase.of("guide.result.top"),
                        Phrase.of("guide.result.year", Phrase.points(yearly), Phrase.forints(programme.worth(yearly))));
    }

    private static Phrase wayUp(Level next, int missing, int months) {
        return Phrase.of("guide.result.next", next.label(), (missing + months - 1) / months);
    }
}
