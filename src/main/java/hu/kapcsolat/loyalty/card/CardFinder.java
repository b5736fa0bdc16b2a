package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.NotFoundException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds a subscriber's cards. No other way leads from a request to a card. */
@Component
public class CardFinder {
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final CardService cards;
    private final CardRepository repository;

    CardFinder(PortfolioLoader portfolios, LevelRepository levelPeriods, CardService cards, CardRepository repository) {
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.cards = cards;
        this.repository = repository;
    }

    public List<AccountCard> of(CustomerId customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        LevelHistory levels = levelPeriods.of(household.customerIds());
        ActiveCards activeCards = cards.of(household.customerIds());
        return household.accounts().stream()
                .flatMap(account -> AccountCard.of(account, activeCards, levels).stream())
                .toList();
    }

    public AccountCard get(Subscriber subscriber, long cardId) {
        return getCurrent(subscriber.customerId(), cardId);
    }

    /** A card that was the household's and has stopped is told apart from one that never was. */
    AccountCard getCurrent(CustomerId customerId, long cardId) {
        return find(customerId, cardId)
                .orElseThrow(() -> repository.isFiledUnder(
                                portfolios.householdOf(customerId).customerIds(), cardId)
                        ? new CardChangedException()
                        : new NotFoundException());
    }

    AccountCard get(CustomerId customerId, long cardId) {
        return find(customerId, cardId).orElseThrow(NotFoundException::new);
    }

    public Optional<AccountCard> find(CustomerId customerId, long cardId) {
        return of(customerId).stream()
                .filter(accountCard -> accountCard.card().id() == cardId)
                .findFirst();
    }

    /** Returns the card of the ID's home services, for which its password can stand. */
    public Optional<AccountCard> findHomeCard(CustomerId customerId) {
        return of(customerId).stream()
                .filter(accountCard -> accountCard.account().hasHomeOf(customerId))
                .findFirst();
    }

    public Optional<AccountCard> findByNumber(CardNumber number) {
        return repository
                .customerWith(number)
                .flatMap(id -> of(id).stream()
                        .filter(accountCard -> accountCard.card().number().equals(number))
                        .findFirst());
    }
}
