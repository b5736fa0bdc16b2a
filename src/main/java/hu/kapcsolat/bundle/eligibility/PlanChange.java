package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A live bundle's member goes from one plan to another on the day. */
record PlanChange(EligibilityContext context, Contract contract, Plan old, Plan now) {
    static Optional<PlanChange> of(EligibilityContext context, Contract contract) {
        Plan old = contract.planOn(context.day().minusDays(1)).orElse(null);
        Plan now = contract.planOn(context.day()).orElse(null);
        if (old == null
                || now == null
                || !context.before().state().isLive()
                || context.names().listed(old.name(), List.of(now.name()))) {
            return Optional.empty();
        }
        return Optional.of(new PlanChange(context, contract, old, now));
    }

    /** Returns the condition that the move breaks, though the edition may allow both plans. */
    Optional<Condition> objection() {
        if (needsNewContract()) {
            return Optional.of(Condition.of("no-move", false));
        }
        return changesTechnology()
                ? Optional.of(Condition.of(
                        "same-technology", false, contract.service().label()))
                : Optional.empty();
    }

    private boolean needsNewContract() {
        return context.edition().movesThatEnd().stream()
                .anyMatch(move -> isAmong(old, move.from())
                        && isAmong(now, move.to())
                        && oldPlanOrderedOn().isBefore(move.planOrderedBefore())
                        && now.since().isAfter(move.after()));
    }

    private LocalDate oldPlanOrderedOn() {
        LocalDate bundleOrdered = context.order().orderedOn();
        // A new fee for the same plan is a new row, but no new order.
        int first = contract.plans().indexOf(old);
        while (first > 0 && isAmong(contract.plans().get(first - 1), List.of(old.name()))) {
            first--;
        }
        LocalDate since = contract.plans().get(first).since();
        return first == 0 || since.isBefore(bundleOrdered) ? bundleOrdered : since;
    }

    /** A plan whose name does not say its technology may be on any. */
    private boolean changesTechnology() {
        return context.edition().scheme().technologies().stream()
                        .filter(plans -> isAmong(old, plans) || isAmong(now, plans))
                        .count()
                > 1;
    }

    private boolean isAmong(Plan plan, List<String> plans) {
        return context.names().listed(plan.name(), plans);
    }
}
