package hu.kapcsolat.bundle.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.eligibility.Assessment;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.eligibility.Condition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one household may do to one bundle today. A request to change something that is not the household's own gives an
 * empty result.
 *
 * @param invitations the bundle's open ones
 */
record BundleChangeRules(
        Pricing pricing, Bundle bundle, Portfolio household, List<Invitation> invitations, LocalDate today) {

    Optional<BundleChange> evaluate(BundleChangeRequest request) {
        Edition edition = bundle.edition();
        if (edition == null || request.action() == null || bundle.on(today).state() == BundleState.ENDED) {
            return Optional.empty();
        }
        Optional<BundleChange> change = edition.group() == null
                ? changeSlots(edition, request)
                : changeGroup(edition, new CallingGroupRules(this, edition.group()), request);
        return change.map(worked -> worked.refusedIf(
                hasChangedThisMonth() && isLimited(worked),
                Phrase.of(
                        request.action() == BundleChangeRequest.Action.ACCEPT
                                ? "change.error.invited-too-soon"
                                : "change.error.once-a-month",
                        nextMonth())));
    }

    /** Whether the change is, or leads to, the one change of members that the bundle allows in a month. */
    boolean isLimited(BundleChange change) {
        return requireNonNull(bundle.edition()).scheme().changesOnceAMonth()
                && (change.sent() != null || !change.after().memberships().equals(order().memberships()));
    }

    BundleOrder order() {
        return bundle.order();
    }

    List<Contract> members() {
        return bundle.on(today).assessment().contracts();
    }

    boolean isHolder() {
        return household.has(order().customerId());
    }

    boolean owns(Contract contract) {
        return household.has(contract.customerId());
    }

    /** Two bundles must not name one contract, because the older would get it and the other might end for good. */
    boolean isInAnotherBundle(Contract contract) {
        String scheme = requireNonNull(bundle.edition()).scheme().name();
        return pricing.bundles().stream()
                .filter(other -> !other.order().id().equals(order().id())
                        && other.edition() != null
                        && other.edition().scheme().name().equals(scheme))
                .map(other -> other.on(today))
                .anyMatch(phase -> phase.state().isLive() && phase.assessment().hasMember(contract.id()));
    }

    /** Returns today's assessment if the order were as given. */
    Assessment assess(BundleOrder after) {
        return pricing.withChangedFacts(facts -> facts.with(after))
                .bundle(order().id())
                .orElseThrow()
                .on(today)
                .assessment();
    }

    private Optional<BundleChange> changeSlots(Edition edition, BundleChangeRequest request) {
        return switch (requireNonNull(request.action())) {
            case CANCEL -> cancel(edition);
            case PRIMARY ->
                contractOf(request)
                        .filter(mobile -> edition.members().stream().anyMatch(slot -> slot.takes(mobile.service())))
                        .flatMap(mobile -> primary(mobile, request.replaces()));
            case INVITE, ACCEPT, DECLINE, WITHDRAW, REMOVE -> Optional.empty();
        };
    }

    private Optional<BundleChange> changeGroup(Edition edition, CallingGroupRules group, BundleChangeRequest request) {
        return switch (requireNonNull(request.action())) {
            case CANCEL -> cancel(edition);
            case PRIMARY -> Optional.empty();
            case INVITE -> group.invite(requireNonNullElse(request.number(), ""));
            case ACCEPT -> contractOf(request).flatMap(group::accept);
            case DECLINE -> contractOf(request).flatMap(group::decline);
            case WITHDRAW -> group.withdraw(request.invitation());
            case REMOVE -> contractOf(request).flatMap(group::remove);
        };
    }

    private Optional<Contract> contractOf(BundleChangeRequest request) {
        return Optional.ofNullable(request.contract()).flatMap(pricing.facts().portfolio()::contract);
    }

    /** Says so if the month's one change has been made. */
    Optional<Phrase> onceAMonth() {
        return Optional.of(Phrase.of("change.error.once-a-month", nextMonth()))
                .filter(any -> requireNonNull(bundle.edition()).scheme().changesOnceAMonth() && hasChangedThisMonth());
    }

    LocalDate nextMonth() {
        return YearMonth.from(today).plusMonths(1).atDay(1);
    }

    private boolean hasChangedThisMonth() {
        LocalDate changedOn = order().changedOn();
        return changedOn != null && YearMonth.from(changedOn).equals(YearMonth.from(today));
    }

    /** Without notice the discount stops today; with it, the notice runs from tomorrow. */
    private Optional<BundleChange> cancel(Edition edition) {
        int notice = edition.scheme().noticeDays();
        LocalDate lastDay = today.plusDays(notice == 0 ? -1 : notice);
        boolean entitled = isHolder()
                || (edition.scheme().anyMemberCancels() && members().stream().anyMatch(this::owns));
        boolean endsSooner = order().lastDay() != null && !order().lastDay().isAfter(lastDay);
        if (!entitled || endsSooner) {
            return Optional.empty();
        }
        return Optional.of(BundleChange.to(
                order().endingOn(lastDay), notice == 0 ? "cancel" : "cancel-with-notice", bundle.name(), lastDay));
    }

    private Optional<BundleChange> primary(Contract mobile, @Nullable ContractId replaces) {
        List<Contract> mobiles =
                members().stream().filter(member -> !member.service().isHome()).toList();
        Contract old = mobiles.stream()
                .filter(member -> member.id().equals(replaces))
                .findFirst()
                .orElse(null);
        if (!isHolder()
                || !owns(mobile)
                || mobile.service().isHome()
                || !mobile.inForceOn(today)
                || old == null
                || mobiles.contains(mobile)) {
            return Optional.empty();
        }
        BundleOrder after = order().withoutFrom(
                        today,
                        id -> pricing.facts()
                                .portfolio()
                                .contract(id)
                                .filter(named -> !named.service().isHome())
                                .isPresent());
        for (Contract member : mobiles) {
            after = after.withMemberFrom(today, member.equals(old) ? mobile.id() : member.id(), null);
        }
        Assessment then = assess(after);
        List<Phrase> unmetNow = bundle.on(today).assessment().unmet().stream()
                .map(Condition::text)
                .toList();
        Optional<Condition> broken = then.unmet().stream()
                .filter(condition -> !unmetNow.contains(condition.text()))
                .findFirst();
        BundleChange change = BundleChange.to(after, "primary", bundle.name(), mobile.label(), old.label())
                .refusedIf(isInAnotherBundle(mobile), Phrase.of("change.error.elsewhere"));
        return Optional.of(broken.map(condition -> change.refusedIf(
                        true,
                        Phrase.of(
                                "change.error.needs",
                                condition.seenBy(household).reason(),
                                condition.seenBy(household).text())))
                .orElse(change)
                .refusedIf(!then.hasMember(mobile.id()), Phrase.of("change.error.kind")));
    }
}
