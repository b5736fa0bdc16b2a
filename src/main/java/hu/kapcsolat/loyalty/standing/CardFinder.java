package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.platform.NotFoundException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds a subscriber's cards. No other way leads from a request to a card. */
@Component
public class CardFinder {
    private final CardRepository repository;
    private final StandingLoader standings;

    CardFinder(CardRepository repository, StandingLoader standings) {
        this.repository = repository;
        this.standings = standings;
    }

    public List<AccountCard> of(CustomerId customerId) {
        return standings.of(customerId).cards();
    }

    public AccountCard get(Subscriber subscriber, long cardId) {
        return getCurrent(subscriber.customerId(), cardId);
    }

    /** A card that was the household's and has stopped is told apart from one that never was. */
    public AccountCard getCurrent(CustomerId customerId, long cardId) {
        return find(customerId, cardId)
                .orElseThrow(() -> repository.isFiledUnder(
                                standings.of(customerId).portfolio().customerIds(), cardId)
                        ? new CardChangedException()
                        : new NotFoundException());
    }

    public AccountCard get(CustomerId customerId, long cardId) {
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
