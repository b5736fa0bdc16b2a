package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Plan;
import hu.kapcsolat.platform.Phrase;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A contract's fee step by step, each step with its bar on a scale where the list price is 100. */
record Waterfall(Contract contract, @Nullable String plan, List<Step> steps) {

    record Step(Phrase label, Phrase amount, String kind, double start, double width) {}

    /** Each step is the difference of two rounded totals, so the whole forints on the page add up. */
    static Waterfall of(Fee fee, YearMonth month, Phrase bundleName) {
        List<Map.Entry<Phrase, BigDecimal>> cuts = new ArrayList<>(List.of(
                Map.entry(Phrase.of("fee.term"), fee.termDiscount()),
                Map.entry(Phrase.of("fee.multi-service"), fee.multiServiceDiscount())));
        cuts.add(fee.bundleLast() ? 2 : 1, Map.entry(bundleName, fee.bundleDiscount()));

        BigDecimal left = fee.list();
        List<Step> steps = new ArrayList<>(List.of(step(Phrase.of("fee.list"), "list", BigDecimal.ZERO, left, fee)));
        for (Map.Entry<Phrase, BigDecimal> cut : cuts) {
            if (cut.getValue().signum() > 0) {
                BigDecimal after = left.subtract(cut.getValue()).max(BigDecimal.ZERO);
                steps.add(step(cut.getKey(), "cut", after, left, fee));
                left = after;
            }
        }
        steps.add(step(Phrase.of("fee.payable"), "payable", BigDecimal.ZERO, fee.payable(), fee));
        return new Waterfall(
                fee.contract(),
                fee.contract().planOn(month.atEndOfMonth()).map(Plan::name).orElse(null),
                steps);
    }

    private static Step step(Phrase label, String kind, BigDecimal low, BigDecimal high, Fee fee) {
        Phrase forints = Phrase.forints(Fee.whole(high).subtract(Fee.whole(low)));
        double scale = fee.list().signum() == 0 ? 0 : 100 / fee.list().doubleValue();
        return new Step(
                label,
                kind.equals("cut") ? Phrase.of("format.minus", forints) : forints,
                kind,
                low.doubleValue() * scale,
                high.subtract(low).doubleValue() * scale);
    }
}
