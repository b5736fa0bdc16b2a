package hu.kapcsolat.loyalty.guide;

import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.platform.i18n.Phrase;

/** What a month's sum comes to if every month is like it. */
record PointsEstimate(ScoreBreakdown sum, Phrase level, Phrase nextLevel, Phrase year) {

    static PointsEstimate of(ScoreBreakdown sum, LevelTerms.Thresholds thresholds, Programme programme) {
        int months = programme.levels().windowMonths();
        int windowTotal = sum.total() * months;
        Level level = Level.reachedBy(windowTotal, thresholds);
        long yearly = sum.total() * 12L;
        Phrase points = Phrase.points(windowTotal);
        return level == Level.NONE
                ? new PointsEstimate(
                        sum,
                        Phrase.of("guide.result.none", months, points),
                        wayUp(Level.GOLD, thresholds.gold() - windowTotal, months),
                        Phrase.of("guide.result.no-card"))
                : new PointsEstimate(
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
