package hu.kapcsolat.bundle.eligibility;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an edition asks of the contract in one slot. */
record SlotConditions(EligibilityContext context, SlotAssignment assignment, MemberSlot slot, Contract contract) {

    static Condition missing(MemberSlot slot) {
        return present(slot, slot.plans(), false);
    }

    private static Condition present(MemberSlot slot, List<String> plans, boolean met) {
        Phrase service = Phrase.of(
                Boolean.TRUE.equals(slot.orPrepaid()) ? "slot.any-mobile" : "slot." + Names.code(slot.service()));
        return plans.isEmpty()
                ? Condition.of("member", met, service)
                : Condition.of("member-on-plan", met, service, Phrase.anyOf(plans));
    }

    List<Condition> all() {
        List<Condition> conditions = new ArrayList<>(List.of(member()));
        if (awaitsInstallation()) {
            conditions.add(installation());
        }
        slot.rules().stream().filter(this::applies).map(this::rule).forEach(conditions::add);
        // These two are conditions of ordering: a mobile that is named later need not meet them.
        boolean started = context.before().state().isLive();
        if (slot.newNumberMonths() != null) {
            conditions.add(Condition.of(
                    "new-number", started || hasNewNumber(slot.newNumberMonths()), slot.newNumberMonths()));
        }
        if (slot.termMonths() != null) {
            conditions.add(Condition.of("fixed-term", started || hasFixedTerm(slot.termMonths()), slot.termMonths()));
        }
        PlanChange.of(context, contract).flatMap(PlanChange::objection).ifPresent(conditions::add);
        return conditions.stream().map(condition -> condition.about(contract)).toList();
    }

    private Condition member() {
        LocalDate day = context.day();
        if (contract.endedBefore(day)) {
            return missing(slot)
                    .otherwise(Condition.Effect.ENDS)
                    .because(Phrase.of("condition.member.ended", contract.label(), requireNonNull(contract.endedOn())));
        }
        if (!contract.begunBy(day) && !awaitsInstallation()) {
            return missing(slot);
        }
        // Once it is met, the one plan that meets it says more than the whole list.
        List<String> matching = slot.plans().stream()
                .filter(plan -> context.isOnOneOf(contract, List.of(plan)))
                .toList();
        if (slot.plans().isEmpty() || !matching.isEmpty()) {
            return present(slot, matching, true);
        }
        return context.planOf(contract)
                .map(plan -> missing(slot).because(Phrase.of("condition.member.plan", contract.label(), plan.name())))
                .orElse(missing(slot));
    }

    private boolean awaitsInstallation() {
        LocalDate day = context.day();
        boolean ordered = contract.orderedOn() == null || !contract.orderedOn().isAfter(day);
        return contract.service().isHome() && ordered && !contract.begunBy(day) && !contract.endedBefore(day);
    }

    /**
     * After the grace period the discount stops. If the late service is the one that carries the discount, the bundle
     * ends.
     */
    private Condition installation() {
        Integer grace = context.edition().scheme().installationGraceDays();
        if (grace == null || context.day().isBefore(context.order().orderedOn().plusDays(grace))) {
            return Condition.of("installed", false, contract.service().label()).otherwise(Condition.Effect.DELAYS);
        }
        boolean carriesDiscount = context.edition()
                        .amount(contract.service(), null, context.names())
                        .signum()
                > 0;
        return Condition.of("installed-in-time", false, contract.service().label(), grace)
                .otherwise(carriesDiscount ? Condition.Effect.ENDS : Condition.Effect.BLOCKS);
    }

    private boolean applies(MemberSlot.Rule rule) {
        return (rule.onPlan().isEmpty() || context.isOnOneOf(contract, rule.onPlan()))
                && (rule.withInternet().isEmpty()
                        || assignment
                                .internet()
                                .filter(internet -> context.isOnOneOf(internet, rule.withInternet()))
                                .isPresent());
    }

    private Condition rule(MemberSlot.Rule rule) {
        boolean met = context.isOnOneOf(contract, rule.plans())
                || context.planOf(contract).stream()
                        .flatMap(plan -> plan.options().stream())
                        .anyMatch(option -> context.names().listed(option, rule.options()));
        Phrase wanted = Phrase.anyOf(
                Stream.concat(rule.plans().stream(), rule.options().stream().map(SlotConditions::optionName))
                        .toList());
        Phrase service = contract.service().label();
        return assignment
                .internet()
                .filter(internet -> !rule.withInternet().isEmpty())
                .flatMap(context::planOf)
                .map(internet -> Condition.of("rule-with", met, service, wanted, internet.name()))
                .orElseGet(() -> Condition.of("rule", met, service, wanted));
    }

    private boolean hasNewNumber(int months) {
        LocalDate orderedOn = context.order().orderedOn();
        boolean wasInService = contract.begunBy(orderedOn.minusDays(1))
                || context.portfolio().contracts().stream()
                        .filter(other -> !other.id().equals(contract.id()) && contract.continues(other))
                        .anyMatch(other -> other.begunBy(orderedOn)
                                && !other.endedBy(orderedOn.minusMonths(months).minusDays(1)));
        return !wasInService;
    }

    private boolean hasFixedTerm(int months) {
        LocalDate leastLastDay = context.order().orderedOn().plusMonths(months).minusDays(1);
        return contract.plans().stream()
                .anyMatch(
                        plan -> plan.termEndsOn() != null && !plan.termEndsOn().isBefore(leastLastDay));
    }

    /** The feed's technical flags have words of their own; any other option is a product name. */
    private static Object optionName(String option) {
        return Set.of("interactive", "hdd-box", "line-limited").contains(option)
                ? Phrase.of("option." + option)
                : option;
    }
}
