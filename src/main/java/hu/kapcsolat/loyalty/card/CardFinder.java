package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds a subscriber's cards. No other way leads from a request to a card. */
@Component
public class CardFinder {
    private final PortfolioLoader portfolios;
    private final LevelRepository levelSpells;
    private final CardService cards;
    private final CardRepository repository;

    CardFinder(PortfolioLoader portfolios, LevelRepository levelSpells, CardService cards, CardRepository repository) {
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.cards = cards;
        this.repository = repository;
    }

    public List<AccountCard> of(String customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        LevelHistory levels = levelSpells.of(household.customerIds());
        ActiveCards wallet = cards.of(household.customerIds());
        return household.accounts().stream()
                .flatMap(account -> AccountCard.of(account, wallet, levels).stream())
                .toList();
    }

    public AccountCard one(Subscriber subscriber, long cardId) {
        String customerId = subscriber.customerId();
        return find(customerId, cardId)
                .orElseThrow(() -> repository.isFiledUnder(
                                portfolios.householdOf(customerId).customerIds(), cardId)
                        ? new CardChangedException()
                        : Pages.notFound());
    }

    AccountCard one(String customerId, long cardId) {
        return find(customerId, cardId).orElseThrow(Pages::notFound);
    }

    public Optional<AccountCard> find(String customerId, long cardId) {
        return of(customerId).stream()
                .filter(held -> held.card().id() == cardId)
                .findFirst();
    }

    /** The card of the ID's home services, for which its password can stand. */
    public Optional<AccountCard> atHome(String customerId) {
        return of(customerId).stream()
                .filter(held -> held.account().hasHomeOf(customerId))
                .findFirst();
    }

    public Optional<AccountCard> withNumber(CardNumber number) {
        return repository
                .customerWith(number)
                .flatMap(id -> of(id).stream()
                        .filter(held -> held.card().number().equals(number))
                        .findFirst());
    }
}
