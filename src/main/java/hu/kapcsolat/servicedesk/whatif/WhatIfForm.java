package hu.kapcsolat.servicedesk.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The what-if form as it was typed. */
record WhatIfForm(
        @Nullable ContractId contract,
        @Nullable ScenarioType change,
        @Nullable String from,
        @Nullable String through,
        @Nullable String plan,
        @Nullable String fee) {
    private static final int MONTHS_AHEAD = 12;

    enum ScenarioType {
        CANCEL,
        SUSPEND,
        MOVE
    }

    /** Fills what is empty, and what belongs to another contract, with a sensible start. */
    WhatIfForm completed(Contract chosen, List<String> plans, LocalDate today) {
        LocalDate start = YearMonth.from(today).plusMonths(1).atDay(1);
        Optional<Plan> current = chosen.planOn(today);
        boolean planFits = plan != null && plans.contains(plan);
        return new WhatIfForm(
                chosen.id(),
                requireNonNullElse(change, ScenarioType.CANCEL),
                requireNonNullElse(from, start.toString()),
                requireNonNullElse(through, start.plusMonths(1).minusDays(1).toString()),
                planFits ? plan : plans.stream().findFirst().orElse(""),
                planFits && fee != null
                        ? fee
                        : current.map(now -> ContractFee.whole(now.monthlyFee()).toPlainString())
                                .orElse("0"));
    }

    /** Returns the form with a plan of the price list, at its price. */
    WhatIfForm at(PlanPrice price) {
        return new WhatIfForm(
                contract,
                change,
                from,
                through,
                price.plan(),
                ContractFee.whole(price.monthlyFee()).toPlainString());
    }

    Optional<ContractScenario> read(Customer holder, LocalDate today, FormErrors errors) {
        LocalDate first = firstDay(today, errors);
        ContractScenario scenario = switch (requireNonNull(change)) {
            case CANCEL -> new ContractScenario.Cancel(first);
            case SUSPEND -> {
                LocalDate last = errors.day("through", through, first, first.plusMonths(MONTHS_AHEAD));
                SuspensionTerms.objection(holder, first, last).ifPresent(why -> errors.reject("through", why));
                yield SuspensionTerms.scenario(first, last);
            }
            case MOVE ->
                new ContractScenario.ChangePlan(
                        first,
                        requireNonNull(plan),
                        BigDecimal.valueOf(errors.number("fee", fee, 0, 999_999, "whatif.error.fee")));
        };
        return errors.any() ? Optional.empty() : Optional.of(scenario);
    }

    LocalDate firstDay(LocalDate today, FormErrors errors) {
        return errors.day("from", from, today, today.plusMonths(MONTHS_AHEAD));
    }
}
