package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Assesses a calling group. A number that drops out stays out, and the group lasts while enough are left. */
record CallingGroupAssessor(EligibilityContext context, Edition.CallingGroupTerms terms) {

    Assessment assess() {
        List<BundleMember> members = new ArrayList<>();
        List<Condition> numbers = new ArrayList<>();
        // Prepaid numbers come last, because each depends on a postpaid member.
        List<Membership> memberships = context.order().membersOn(context.day()).stream()
                .sorted(comparing(membership -> context.contractOf(membership).service() == ServiceType.PREPAID))
                .toList();
        for (Membership membership : memberships) {
            Contract contract = context.contractOf(membership);
            ContractId payer = contract.service() == ServiceType.PREPAID
                    ? sponsorOf(membership).orElse(contract.id())
                    : contract.id();
            Optional<String> out = whyOut(membership, payer, members);
            if (out.isEmpty()) {
                members.add(new BundleMember(contract, BigDecimal.ZERO, payer));
            } else {
                numbers.add(Condition.of("number", false, contract.label())
                        .because(Phrase.of("condition.number." + out.get()))
                        .otherwise(Condition.Effect.NONE)
                        .about(contract));
            }
        }
        List<ServiceType> services =
                members.stream().map(member -> member.contract().service()).toList();
        List<Condition> conditions = new ArrayList<>(List.of(
                Condition.of(
                        "enough-mobiles",
                        services.stream().filter(service -> !service.isHome()).count() >= terms.fewest(),
                        terms.fewest()),
                Condition.of("one-postpaid", services.contains(ServiceType.MOBILE))));
        conditions.addAll(numbers);
        conditions.addAll(renumbered());
        return new Assessment(members, conditions, context.edition().perks());
    }

    private Optional<String> whyOut(Membership membership, ContractId payer, List<BundleMember> seated) {
        Contract contract = context.contractOf(membership);
        LocalDate day = context.day();
        LocalDate joined = Collections.max(List.of(membership.from(), requireNonNullElse(contract.activatedOn(), day)));
        if (!contract.inForceOn(day)) {
            return Optional.of("ended");
        }
        if (contract.holds().stream().anyMatch(hold -> hold.isRequestedSuspension() && hold.overlaps(joined, day))) {
            return Optional.of("suspended");
        }
        boolean joining = !context.before().assessment().hasMember(contract.id());
        if (contract.service().isHome()
                && (contract.service() != ServiceType.PHONE
                        || (joining && joined.isAfter(terms.homeNumbersThrough())))) {
            return Optional.of("home");
        }
        if (joining && hadDebt(contract, joined)) {
            return Optional.of("debt");
        }
        if (context.portfolio().customer(contract.customerId()).isBusiness()) {
            return Optional.of("business");
        }
        if (context.isOnOneOf(contract, terms.excludedPlans())) {
            return Optional.of("plan");
        }
        if (context.isTakenByRival(contract)) {
            return Optional.of("elsewhere");
        }
        boolean sponsored = contract.service() != ServiceType.PREPAID
                || seated.stream()
                        .map(BundleMember::contract)
                        .anyMatch(other -> other.id().equals(payer) && other.service() == ServiceType.MOBILE);
        boolean sponsorHasLeft = !payer.equals(contract.id())
                && context.order().memberships().stream()
                        .anyMatch(stay ->
                                stay.contractId().equals(payer) && stay.covers(membership.from()) && !stay.covers(day));
        if (!sponsored || sponsorHasLeft) {
            return Optional.of("sponsor");
        }
        return seated.size() < terms.most() ? Optional.empty() : Optional.of("full");
    }

    private boolean hadDebt(Contract contract, LocalDate day) {
        return context.portfolio().contractsOf(contract.customerId()).stream()
                .flatMap(own -> own.holds().stream())
                .anyMatch(hold -> hold.isDebt() && hold.covers(day));
    }

    /** Where the feed names no sponsor, it is the first postpaid member that had not left when the number joined. */
    private Optional<ContractId> sponsorOf(Membership prepaid) {
        return Optional.ofNullable(prepaid.sponsorId())
                .or(() -> context.order().memberships().stream()
                        .filter(stay -> stay.until() == null || !stay.until().isBefore(prepaid.from()))
                        .filter(stay -> context.contractOf(stay).service() == ServiceType.MOBILE)
                        .map(Membership::contractId)
                        .findFirst());
    }

    /** Explains the members that left by getting a new number. Only the reason names it, which other households do not see. */
    private List<Condition> renumbered() {
        List<Membership> begun = context.order().memberships().stream()
                .filter(stay -> !stay.from().isAfter(context.day()))
                .toList();
        return begun.stream()
                .filter(stay -> stay.renumbered() && !stay.covers(context.day()))
                .filter(stay -> begun.stream()
                        .noneMatch(later -> later.contractId().equals(stay.contractId())
                                && later.from().isAfter(stay.from())))
                .map(context::contractOf)
                .map(contract -> Condition.of("same-number", false, contract.label())
                        .otherwise(Condition.Effect.NONE)
                        .about(contract))
                .toList();
    }
}
