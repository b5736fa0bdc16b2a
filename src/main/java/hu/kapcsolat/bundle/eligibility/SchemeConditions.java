package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.BundleScheme;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an edition asks of the customer and of its members together. */
record SchemeConditions(EligibilityContext context, List<Contract> members) {

    List<Condition> all() {
        BundleScheme scheme = context.edition().scheme();
        CustomerId holder = context.order().customerId();
        Set<CustomerId> group = context.registrationGraph().groupOn(holder, context.day());
        List<Condition> conditions = new ArrayList<>();
        conditions.add(
                Condition.of("individual", !context.portfolio().customer(holder).isBusiness()));
        conditions.add(Condition.of(
                "one-id", homeMembers().map(Contract::customerId).distinct().count() <= 1));
        for (ServiceType service : context.edition().without()) {
            boolean has = context.portfolio().contractsOf(holder).stream()
                    .anyMatch(contract -> contract.service() == service
                            && contract.inForceOn(context.day())
                            && !isAtAnotherAddress(contract));
            conditions.add(Condition.of("without", !has, service.label()));
        }
        if (scheme.needsRegistration()) {
            conditions.add(Condition.of(
                    "registered",
                    !group.isEmpty() && members.stream().allMatch(member -> group.contains(member.customerId()))));
        }
        boolean personHasAnother = scheme.onePerPerson()
                && context.rivals().stream()
                        .anyMatch(rival -> rival.customerId().equals(holder) || group.contains(rival.customerId()));
        if (personHasAnother || members.stream().anyMatch(context::isTakenByRival)) {
            conditions.add(Condition.of("only-one", false));
        }
        conditions.addAll(holds(scheme));
        return conditions;
    }

    private List<Condition> holds(BundleScheme scheme) {
        List<Condition> conditions = new ArrayList<>();
        LocalDate day = context.day();
        if (scheme.pausesWhileSuspended()) {
            conditions.add(none("home-running", homeMembers().filter(member -> member.suspendedOn(day)))
                    .otherwise(Condition.Effect.PAUSES));
        }
        if (scheme.endsOnRestriction()) {
            conditions.add(none(
                    "unrestricted",
                    members.stream()
                            .filter(member -> member.holds().stream()
                                    .anyMatch(hold -> hold.isRestrictionForDebt() && hold.covers(day)))));
        }
        Integer grace = scheme.mobileGraceDays();
        if (grace != null) {
            conditions.add(none(
                    "mobile-running",
                    members.stream()
                            .filter(member -> !member.service().isHome() && isSuspendedPastGrace(member, grace)),
                    grace));
        }
        return conditions;
    }

    private boolean isSuspendedPastGrace(Contract mobile, int grace) {
        return mobile.holds().stream()
                .filter(hold -> hold.type() == HoldType.SUSPENDED && hold.covers(context.day()))
                .anyMatch(hold -> {
                    boolean excused = hold.reason() == HoldReason.LOST || hold.reason() == HoldReason.DEBT;
                    return !excused || !context.day().isBefore(hold.from().plusDays(grace));
                });
    }

    private Stream<Contract> homeMembers() {
        return members.stream().filter(member -> member.service().isHome());
    }

    private static Condition none(String name, Stream<Contract> offenders, Object... arguments) {
        return offenders
                .findFirst()
                .map(offender -> Condition.of(name, false, arguments).about(offender))
                .orElseGet(() -> Condition.of(name, true, arguments));
    }

    /** A service that rules an edition out does so only at the bundle's own address. */
    private boolean isAtAnotherAddress(Contract contract) {
        List<Contract> placed =
                homeMembers().filter(member -> member.installAddress() != null).toList();
        return !placed.isEmpty() && placed.stream().allMatch(contract::isElsewhereThan);
    }
}
