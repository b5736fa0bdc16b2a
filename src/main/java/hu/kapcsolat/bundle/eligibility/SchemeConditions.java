package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.BundleScheme;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an edition asks of the customer and of its members together. */
record SchemeConditions(EligibilityContext situation, List<Contract> members) {

    List<Condition> all() {
        BundleScheme scheme = situation.edition().scheme();
        String holder = situation.order().customerId();
        Set<String> group = situation.links().groupOn(holder, situation.day());
        List<Condition> conditions = new ArrayList<>();
        conditions.add(Condition.of(
                "individual", !situation.portfolio().customer(holder).isBusiness()));
        conditions.add(Condition.of(
                "one-id", homeMembers().map(Contract::customerId).distinct().count() <= 1));
        for (ServiceType service : situation.edition().without()) {
            boolean has = situation.portfolio().contractsOf(holder).stream()
                    .anyMatch(contract -> contract.service() == service && contract.inForceOn(situation.day()));
            conditions.add(Condition.of("without", !has, service.label()));
        }
        if (scheme.needsRegistration()) {
            conditions.add(Condition.of(
                    "registered",
                    !group.isEmpty() && members.stream().allMatch(member -> group.contains(member.customerId()))));
        }
        boolean personHasAnother = scheme.onePerPerson()
                && situation.rivals().stream()
                        .anyMatch(rival -> rival.customerId().equals(holder) || group.contains(rival.customerId()));
        if (personHasAnother || members.stream().anyMatch(situation::isTakenByRival)) {
            conditions.add(Condition.of("only-one", false));
        }
        conditions.addAll(holds(scheme));
        return conditions;
    }

    private List<Condition> holds(BundleScheme scheme) {
        List<Condition> conditions = new ArrayList<>();
        LocalDate day = situation.day();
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
                .filter(hold -> hold.kind() == HoldType.SUSPENDED && hold.covers(situation.day()))
                .anyMatch(hold -> {
                    boolean excused = hold.reason() == HoldReason.LOST || hold.reason() == HoldReason.DEBT;
                    return !excused || !situation.day().isBefore(hold.from().plusDays(grace));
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
}
