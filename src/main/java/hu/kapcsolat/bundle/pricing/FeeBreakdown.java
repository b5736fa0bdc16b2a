package hu.kapcsolat.bundle.pricing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract's fee step by step, each step with its bar on a scale where the list price is 100. */
record FeeBreakdown(Contract contract, @Nullable String plan, List<Step> steps) {

    record Step(Phrase label, Phrase amount, String kind, double start, double width) {}

    static FeeBreakdown of(ContractFee fee, YearMonth month, Phrase bundleName) {
        List<Step> steps = new ArrayList<>(List.of(total("list", fee.list(), fee)));
        for (ContractFee.Deduction cut : fee.cuts()) {
            Phrase label = switch (cut.discount()) {
                case TERM -> Phrase.of("fee.term");
                case BUNDLE -> bundleName;
                case MULTI_SERVICE -> Phrase.of("fee.multi-service");
            };
            steps.add(new Step(
                    label,
                    Phrase.of("format.minus", Phrase.forints(cut.shown())),
                    "cut",
                    share(cut.to(), fee),
                    share(cut.from().subtract(cut.to()), fee)));
        }
        steps.add(total("payable", fee.payable(), fee));
        return new FeeBreakdown(
                fee.contract(),
                fee.contract().planOn(month.atEndOfMonth()).map(Plan::name).orElse(null),
                steps);
    }

    private static Step total(String kind, BigDecimal amount, ContractFee fee) {
        return new Step(
                Phrase.of("fee." + kind), Phrase.forints(ContractFee.whole(amount)), kind, 0, share(amount, fee));
    }

    private static double share(BigDecimal amount, ContractFee fee) {
        return fee.list().signum() == 0
                ? 0
                : 100 * amount.doubleValue() / fee.list().doubleValue();
    }
}
