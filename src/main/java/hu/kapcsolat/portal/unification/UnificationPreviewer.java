package hu.kapcsolat.portal.unification;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.card.CardUpdate;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Previews a registration with the functions that carry it out. */
@Component
class UnificationPreviewer {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final Ledger ledger;
    private final LevelRepository levelPeriods;
    private final CardService cards;
    private final PricingLoader pricingLoader;
    private final Today today;

    UnificationPreviewer(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            Ledger ledger,
            LevelRepository levelPeriods,
            CardService cards,
            PricingLoader pricingLoader,
            Today today) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.ledger = ledger;
        this.levelPeriods = levelPeriods;
        this.cards = cards;
        this.pricingLoader = pricingLoader;
        this.today = today;
    }

    UnificationPreview of(CustomerId customerId, UnificationProposal proposal) {
        LocalDate day = today.date();
        CustomerIds ids = customers.withGroups(proposal.allIds(customerId));
        Portfolio before = portfolios.of(ids);
        Lots lots = ledger.lotsOf(ids);
        CardUpdate cardChange = before.unified().accounts().stream()
                .findFirst()
                .map(joint -> cards.of(ids).changeFor(joint, levelPeriods.of(ids)))
                .orElse(new CardUpdate(null, List.of(), null));
        Pricing apart = pricingLoader.of(before);
        Pricing joined = apart.withChangedFacts(facts -> facts.with(proposal.registrations(customerId, day)));
        return new UnificationPreview(
                before.customers(),
                before.accounts().stream()
                        .map(account -> new UnificationPreview.Share(
                                account, lots.balance(account, day).points()))
                        .toList(),
                lots.balance(before.accounts(), day),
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
