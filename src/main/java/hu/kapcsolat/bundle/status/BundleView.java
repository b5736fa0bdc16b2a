package hu.kapcsolat.bundle.status;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.eligibility.Assessment;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.eligibility.Condition;
import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bundle as one household sees it today. */
public record BundleView(Bundle bundle, Portfolio household, LocalDate today) {
    private static final int NEWS_DAYS = 60;

    /** A change of the bundle's state, with its reasons. */
    public record StateChange(LocalDate day, BundleState state, List<Phrase> reasons) {}

    public record GroupNumber(Phrase label, @Nullable Phrase payer) {}

    /** Returns the household's bundles, with the ended ones last. */
    public static List<BundleView> all(Pricing pricing, Portfolio household, LocalDate today) {
        return pricing.bundlesOf(household, today).stream()
                .map(bundle -> new BundleView(bundle, household, today))
                .sorted(comparing(view -> view.state() == BundleState.ENDED))
                .toList();
    }

    public String id() {
        return bundle.order().id();
    }

    public String name() {
        return bundle.name();
    }

    public BundleState state() {
        return bundle.on(today).state();
    }

    /** Whether the overview still mentions it. */
    public boolean isNews(LocalDate day) {
        return bundle.end()
                .filter(end -> end.from().isBefore(day.minusDays(NEWS_DAYS)))
                .isEmpty();
    }

    public List<Condition> conditions() {
        return assessment().conditions().stream()
                .map(condition -> condition.seenBy(household))
                .toList();
    }

    public boolean waitsOnlyForRegistration() {
        return assessment().unmet().stream()
                .map(Condition::isRegistration)
                .toList()
                .equals(List.of(true));
    }

    /** Returns the changes of state, newest first, those still to come included. */
    public List<StateChange> stateChanges() {
        return bundle.history().stream()
                .map(phase -> new StateChange(
                        phase.from(),
                        phase.state(),
                        phase.assessment().unmet().stream()
                                .map(condition -> condition.seenBy(household).reason())
                                .toList()))
                .sorted(comparing(StateChange::day).reversed())
                .toList();
    }

    /** Returns the day that its present state began. */
    public LocalDate since() {
        return stateChanges().stream()
                .map(StateChange::day)
                .filter(day -> !day.isAfter(today))
                .findFirst()
                .orElse(bundle.order().orderedOn());
    }

    /** Returns its last day, if that is known and still to come. */
    public @Nullable LocalDate lastDay() {
        return bundle.end()
                .map(Bundle.Phase::from)
                .filter(today::isBefore)
                .map(day -> day.minusDays(1))
                .orElse(null);
    }

    public List<Edition.Perk> perks() {
        return assessment().perks();
    }

    public List<Edition.Perk> chargeableAfter() {
        return assessment().chargeableAfter();
    }

    /** Returns what it takes off the household's own contracts among these fees. */
    public BigDecimal saving(List<ContractFee> fees) {
        return ContractFee.total(fees, fee -> fee.shownFor(id()));
    }

    /** Returns a calling group's numbers, which its members may all see. */
    public List<GroupNumber> numbers() {
        boolean isGroup = bundle.edition() != null && bundle.edition().group() != null && state() != BundleState.ENDED;
        if (!isGroup) {
            return List.of();
        }
        return assessment().members().stream()
                .map(seat -> new GroupNumber(
                        seat.contract().label(),
                        assessment().contracts().stream()
                                .filter(payer -> payer.id().equals(seat.payerId()) && !payer.equals(seat.contract()))
                                .map(Contract::label)
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    /** Returns the household's own mobiles in a bundle of slots. */
    public List<Phrase> mobiles() {
        if (!numbers().isEmpty() || !state().isLive()) {
            return List.of();
        }
        return assessment().contracts().stream()
                .filter(member -> !member.service().isHome() && household.has(member.customerId()))
                .map(Contract::label)
                .toList();
    }

    private Assessment assessment() {
        return bundle.on(today).assessment();
    }
}
