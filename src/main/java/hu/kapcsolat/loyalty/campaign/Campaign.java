package hu.kapcsolat.loyalty.campaign;

import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/**
 * Extra points with the monthly credit, for some months.
 *
 * <p>It is a draft until marketing has seen its forecast and started it. From then on it is a fact like a bill: each close and each replay
 * applies it, and only its last month can still change. One that is called off has a last month before its first.
 *
 * @param extraPercent what a multiplier adds to the score, so 100 doubles it
 */
public record Campaign(
        int id, BilingualText name, MonthRange months, int extraPercent, int fixedPoints, Audience audience) {
    int pointsFor(int score) {
        return Math.toIntExact((long) score * extraPercent / 100 + fixedPoints);
    }

    public Campaign movedTo(MonthRange others) {
        return new Campaign(id, name, others, extraPercent, fixedPoints, audience);
    }

    public boolean isCalledOff() {
        return months.last().isBefore(months.first());
    }

    /** One for a list of customers is nobody else's business. */
    public boolean isAdvertisedIn(YearMonth month) {
        return !audience.byList() && !isCalledOff() && !months.last().isBefore(month);
    }

    public BigDecimal multiplier() {
        return BigDecimal.valueOf(100L + extraPercent, 2);
    }

    public Phrase reward() {
        return fixedPoints > 0
                ? Phrase.of("campaign.fixed", Points.inWords(fixedPoints))
                : Phrase.of("campaign.multiplied", multiplier());
    }

    public Phrase period() {
        if (isCalledOff()) {
            return Phrase.of("campaign.called-off");
        }
        return months.first().equals(months.last())
                ? Phrase.text(months.first())
                : Phrase.of("campaign.period", months.first(), months.last());
    }

    public List<Phrase> conditions() {
        return audience.inWords();
    }

    /** Returns its line in a credit's sum. */
    public ScoreBreakdown.Item line(int points) {
        return new ScoreBreakdown.Item(name.phrase(), Phrase.of("campaign.line", reward()), 1, points);
    }
}
