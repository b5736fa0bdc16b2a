package hu.kapcsolat.card;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.springframework.stereotype.Component;

/** Finds a subscriber's cards. No other way leads from a request to a card. */
@Component
public class HeldCards {
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Cards cards;

    HeldCards(Portfolios portfolios, LevelSpells levelSpells, Cards cards) {
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.cards = cards;
    }

    public List<HeldCard> of(Subscriber subscriber) {
        Portfolio household = portfolios.householdOf(subscriber.customerId());
        Levels levels = levelSpells.of(household.customerIds());
        Wallet wallet = cards.of(household.customerIds());
        return household.accounts().stream()
                .flatMap(account -> HeldCard.of(account, wallet, levels).stream())
                .toList();
    }

    public HeldCard one(Subscriber subscriber, long cardId) {
        return of(subscriber).stream()
                .filter(held -> held.card().id() == cardId)
                .findFirst()
                .orElseThrow(Pages::notFound);
    }
}
