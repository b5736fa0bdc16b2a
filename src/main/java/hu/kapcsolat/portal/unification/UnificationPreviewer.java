package hu.kapcsolat.portal.unification;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.card.CardUpdate;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Previews a registration with the functions that carry it out. */
@Component
class UnificationPreviewer {
    private final CustomerRepository customers;
    private final PricingLoader pricingLoader;
    private final StandingLoader standings;

    UnificationPreviewer(CustomerRepository customers, PricingLoader pricingLoader, StandingLoader standings) {
        this.customers = customers;
        this.pricingLoader = pricingLoader;
        this.standings = standings;
    }

    UnificationPreview of(CustomerId customerId, UnificationProposal proposal) {
        Standing standing = standings.ofChunk(customers.withGroups(proposal.allIds(customerId)));
        LocalDate day = standing.today();
        Portfolio before = standing.portfolio();
        CardUpdate cardChange = before.unified().accounts().stream()
                .findFirst()
                .map(joint -> standing.activeCards().changeFor(joint, standing.levels()))
                .orElse(new CardUpdate(null, List.of(), null));
        Pricing apart = pricingLoader.of(before);
        Pricing joined = apart.withChangedFacts(facts -> facts.with(proposal.registrations(customerId, day)));
        return new UnificationPreview(
                before.customers(),
                before.accounts().stream()
                        .map(account -> new UnificationPreview.Share(
                                account, standing.of(account).balance().points()))
                        .toList(),
                standing.balance(),
                cardChange,
                discountingOnlyIn(joined, apart, before, day),
                discountingOnlyIn(apart, joined, before, day));
    }

    private static List<String> discountingOnlyIn(Pricing one, Pricing other, Portfolio household, LocalDate day) {
        List<BundleOrder> inOther =
                discounting(other, household, day).map(Bundle::order).toList();
        return discounting(one, household, day)
                .filter(bundle -> !inOther.contains(bundle.order()))
                .map(Bundle::name)
                .toList();
    }

    private static Stream<Bundle> discounting(Pricing pricing, Portfolio household, LocalDate day) {
        return pricing.bundlesOf(household, day).stream()
                .filter(bundle -> bundle.on(day).state().givesDiscount());
    }
}
