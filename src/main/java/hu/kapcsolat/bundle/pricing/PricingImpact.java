package hu.kapcsolat.bundle.pricing;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleMember;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.eligibility.Condition;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a change does to a household's monthly total, its bundles and its other discounts. */
public record PricingImpact(List<MonthlyTotal> totals, List<NewState> newStates, List<Phrase> notes) {

    public record MonthlyTotal(YearMonth month, BigDecimal before, BigDecimal after) {
        public BigDecimal difference() {
            return after.subtract(before);
        }
    }

    /** A state that a bundle would reach only because of the change. */
    public record NewState(
            String name, LocalDate day, BundleState state, List<Phrase> reasons, List<Edition.Perk> chargeable) {
        public Phrase text() {
            return Phrase.of("impact", state, name, day);
        }
    }

    /** Totals run from the month of the first day through the one after the last, so a whole month is always among them. */
    public static PricingImpact of(
            Pricing before, Pricing after, Portfolio household, LocalDate first, LocalDate last) {
        List<MonthlyTotal> totals = new MonthRange(
                        YearMonth.from(first), YearMonth.from(last).plusMonths(1))
                .each().stream()
                        .map(month -> new MonthlyTotal(
                                month,
                                FeeSummary.of(before, household, month).payable(),
                                FeeSummary.of(after, household, month).payable()))
                        .toList();
        List<NewState> newStates = before.bundlesOf(household, first).stream()
                .flatMap(old -> newTurns(old, after.bundle(old.order().id()).orElseThrow(), household))
                .toList();
        YearMonth settled = YearMonth.from(last).plusMonths(1);
        List<Phrase> notes = new ArrayList<>();
        for (Bundle bundle : Stream.concat(
                        before.bundlesOf(household, first).stream(), after.bundlesOf(household, first).stream())
                .map(one -> one.order().id())
                .distinct()
                .map(id -> after.bundle(id).orElseThrow())
                .toList()) {
            List<BundleStep> steps =
                    BundleStep.between(before.bundle(bundle.order().id()).orElseThrow(), bundle);
            steps.forEach(step -> inWords(step, bundle, household).ifPresent(notes::add));
            if (bundle.on(settled.atDay(1)).state().givesDiscount()
                    && newStates.stream().noneMatch(turn -> turn.name().equals(bundle.name()))) {
                notes.add(Phrase.of(steps.isEmpty() ? "impact.lasts" : "impact.lasts.changed", bundle.name()));
            }
        }
        notes.addAll(discounts(before, after, household, settled));
        return new PricingImpact(totals, newStates, notes);
    }

    /** The members of a calling group know each other. Of any other bundle, a household is told only of its own contracts. */
    private static Optional<Phrase> inWords(BundleStep step, Bundle bundle, Portfolio household) {
        boolean isGroup = bundle.edition() != null && bundle.edition().group() != null;
        return Optional.ofNullable(step.member())
                .map(BundleMember::contract)
                .filter(contract -> isGroup || household.has(contract.customerId()))
                .map(contract -> Phrase.of("impact", step.kind(), contract.label(), bundle.name(), step.day()));
    }

    /** Describes how the discounts change, because a lower total can hide that the remaining services get less off. */
    private static List<Phrase> discounts(Pricing before, Pricing after, Portfolio household, YearMonth month) {
        List<Phrase> changes = new ArrayList<>();
        for (CustomerId id : household.customerIds()) {
            int was = before.multiService().percentOf(id, month.atDay(1));
            int becomes = after.multiService().percentOf(id, month.atDay(1));
            if (was != becomes) {
                changes.add(Phrase.of("impact.percent", was, becomes));
            }
        }
        BigDecimal was = FeeSummary.of(before, household, month).saving();
        BigDecimal becomes = FeeSummary.of(after, household, month).saving();
        if (was.compareTo(becomes) != 0) {
            changes.add(Phrase.of("impact.saving", Phrase.forints(was), Phrase.forints(becomes)));
        }
        return changes;
    }

    private static Stream<NewState> newTurns(Bundle old, Bundle changed, Portfolio household) {
        return changed.history().stream()
                .filter(phase -> old.history().stream()
                        .noneMatch(known -> known.from().equals(phase.from()) && known.state() == phase.state()))
                .map(phase -> new NewState(
                        changed.name(),
                        phase.from(),
                        phase.state(),
                        phase.assessment().unmet().stream()
                                .filter(Condition::isAboutContract)
                                .map(condition -> condition.seenBy(household).reason())
                                .toList(),
                        phase.state() == BundleState.ENDED ? phase.assessment().chargeableAfter() : List.of()));
    }
}
