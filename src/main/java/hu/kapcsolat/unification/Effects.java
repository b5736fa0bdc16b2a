package hu.kapcsolat.unification;

import hu.kapcsolat.bundle.Bundle;
import hu.kapcsolat.bundle.BundleOrder;
import hu.kapcsolat.bundle.Pricing;
import hu.kapcsolat.bundle.Pricings;
import hu.kapcsolat.card.Cards;
import hu.kapcsolat.card.Wallet;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lots;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.platform.Today;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Previews a registration with the functions that carry it out. */
@Component
class Effects {
    private final Customers customers;
    private final Portfolios portfolios;
    private final Ledger ledger;
    private final LevelSpells levelSpells;
    private final Cards cards;
    private final Pricings pricings;
    private final Today today;

    Effects(
            Customers customers,
            Portfolios portfolios,
            Ledger ledger,
            LevelSpells levelSpells,
            Cards cards,
            Pricings pricings,
            Today today) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.ledger = ledger;
        this.levelSpells = levelSpells;
        this.cards = cards;
        this.pricings = pricings;
        this.today = today;
    }

    Effect of(String customerId, Proposal proposal) {
        LocalDate day = today.date();
        List<String> ids = customers.withGroups(proposal.allIds(customerId));
        Portfolio before = portfolios.of(ids);
        Lots lots = ledger.lotsOf(ids);
        Wallet.Change cardChange = before.unified().accounts().stream()
                .findFirst()
                .map(joint -> cards.of(ids).changeFor(joint, levelSpells.of(ids)))
                .orElse(new Wallet.Change(null, List.of(), null));
        Pricing apart = pricings.of(before);
        Pricing joined = apart.supposing(facts -> facts.with(proposal.registrations(customerId, day)));
        return new Effect(
                before.customers(),
                before.accounts().stream()
                        .map(account -> new Effect.Share(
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
