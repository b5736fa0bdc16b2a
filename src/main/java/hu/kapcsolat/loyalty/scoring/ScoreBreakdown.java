package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A score, item by item. The close credits the total of the very items that the statement shows. */
public record ScoreBreakdown(List<Item> items) {

    /** One item of a score, worth {@code count} times {@code rate}. */
    public record Item(Phrase what, Phrase rule, int count, int rate) {
        public int points() {
            return Math.multiplyExact(count, rate);
        }
    }

    public static ScoreBreakdown of(UnitId unit, ScoreInputs inputs, ScoreRates rates) {
        return unit.isHome() ? ofHome(inputs, rates) : ofMobile(inputs, rates);
    }

    public int total() {
        int total = 0;
        for (Item item : items) {
            total += item.points();
        }
        return total;
    }

    public static ScoreBreakdown ofMobile(ScoreInputs inputs, ScoreRates rates) {
        ScoreRates.Step minutes = rates.mobileMinutes();
        return new ScoreBreakdown(List.of(
                new Item(
                        Phrase.of("sum.years", inputs.years()),
                        Phrase.of("sum.years.rule", rates.pointsPerYear()),
                        inputs.years(),
                        rates.pointsPerYear()),
                new Item(
                        Phrase.of("sum.minutes", inputs.incomingMinutes()),
                        Phrase.of("sum.minutes.rule", minutes.points(), minutes.per()),
                        inputs.incomingMinutes() / minutes.per(),
                        minutes.points()),
                netLine(inputs.netAmount(), rates.mobileNet())));
    }

    public static ScoreBreakdown ofHome(ScoreInputs inputs, ScoreRates rates) {
        List<Item> items = new ArrayList<>(List.of(netLine(inputs.netAmount(), rates.homeNet())));
        inputs.premiumPlans().forEach(plan -> items.add(planLine(plan, "sum.premium.rule", rates.premiumPlan())));
        inputs.mediumPlans().forEach(plan -> items.add(planLine(plan, "sum.medium.rule", rates.mediumPlan())));
        return new ScoreBreakdown(items);
    }

    private static Item planLine(String plan, String rule, int bonus) {
        return new Item(Phrase.of("sum.plan", plan), Phrase.of(rule), 1, bonus);
    }

    private static Item netLine(BigDecimal net, ScoreRates.Step step) {
        // The amount is shown rounded down, because 6,499.60 Ft must not read as 6,500 Ft beside a count of 12.
        BigDecimal whole = net.setScale(0, RoundingMode.DOWN);
        return new Item(
                Phrase.of("sum.net", Phrase.forints(whole)),
                Phrase.of("sum.net.rule", step.points(), step.per()),
                Math.toIntExact(Math.max(0, whole.longValueExact()) / step.per()),
                step.points());
    }
}
