package hu.kapcsolat.card;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds a subscriber's cards. No other way leads from a request to a card. */
@Component
public class HeldCards {
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Cards cards;
    private final CardRepository repository;

    HeldCards(Portfolios portfolios, LevelSpells levelSpells, Cards cards, CardRepository repository) {
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.cards = cards;
        this.repository = repository;
    }

    public List<HeldCard> of(String customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        Levels levels = levelSpells.of(household.customerIds());
        Wallet wallet = cards.of(household.customerIds());
        return household.accounts().stream()
                .flatMap(account -> HeldCard.of(account, wallet, levels).stream())
                .toList();
    }

    public HeldCard one(Subscriber subscriber, long cardId) {
        String customerId = subscriber.customerId();
        return find(customerId, cardId)
                .orElseThrow(() -> repository.isFiledUnder(
                                portfolios.householdOf(customerId).customerIds(), cardId)
                        ? new CardChanged()
                        : Pages.notFound());
    }

    HeldCard one(String customerId, long cardId) {
        return find(customerId, cardId).orElseThrow(Pages::notFound);
    }

    public Optional<HeldCard> find(String customerId, long cardId) {
        return of(customerId).stream()
                .filter(held -> held.card().id() == cardId)
                .findFirst();
    }

    /** The card of the ID's home services, for which its password can stand. */
    public Optional<HeldCard> atHome(String customerId) {
        return of(customerId).stream()
                .filter(held -> held.account().hasHomeOf(customerId))
                .findFirst();
    }

    public Optional<HeldCard> withNumber(CardNumber number) {
        return repository
                .customerWith(number)
                .flatMap(id -> of(id).stream()
                        .filter(held -> held.card().number().equals(number))
                        .findFirst());
    }
}
