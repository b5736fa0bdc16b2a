package hu.kapcsolat.loyalty.guide;

import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.platform.i18n.Phrase;

/** The level and the yearly points that a month's score leads to, if every month is like it. */
record PointsEstimate(ScoreBreakdown breakdown, Phrase level, Phrase nextLevel, Phrase year) {

    static PointsEstimate of(ScoreBreakdown breakdown, LevelTerms.Thresholds thresholds, Programme programme) {
        int months = programme.levels().windowMonths();
        int windowTotal = breakdown.total() * months;
        Level level = Level.reachedBy(windowTotal, thresholds);
        long yearly = breakdown.total() * 12L;

        return level == Level.NONE
                ? new PointsEstimate(
                        breakdown,
                        Phrase.of("guide.result.none", months, windowTotal),
                        wayUp(Level.GOLD, thresholds.gold() - windowTotal, months),
                        Phrase.of("guide.result.no-card"))
                : new PointsEstimate(
                        breakdown,
                        Phrase.of("guide.result.level", months, windowTotal, level.label()),
                        level == Level.GOLD
                                ? wayUp(Level.PLATINUM, thresholds.platinum() - windowTotal, months)
                                : Phrase.of("guide.result.top"),
                        Phrase.of(
                                "guide.result.year",
                                Points.inWords(yearly),
                                programme.worth(yearly).inWords()));
    }

    private static Phrase wayUp(Level next, int missing, int months) {
        return Phrase.of("guide.result.next", next.label(), (missing + months - 1) / months);
    }
}
