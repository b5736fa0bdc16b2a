package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.loyalty.card.FormerCard;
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
        return get(subscriber.customerId(), cardId);
    }

    /** A card that was the household's and has stopped is told apart from one that never was. */
    public AccountCard get(CustomerId customerId, long cardId) {
        return find(customerId, cardId).orElseThrow(() -> {
            Standing household = standings.of(customerId);
            UnitId unit = repository
                    .findUnit(household.portfolio().customerIds(), cardId)
                    .orElseThrow(NotFoundException::new);
            return new CardChangedException(household.cards().stream()
                    .filter(held -> held.account().has(unit))
                    .findFirst()
                    .map(held -> held.card().id())
                    .orElse(null));
        });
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

    /** Finds a card that a till can take: a live one, or one that it has replaced and that still works. */
    public Optional<AccountCard> findByNumber(CardNumber number) {
        return repository
                .customerWith(number)
                .map(standings::of)
                .flatMap(household -> household.cards().stream()
                        .filter(held -> held.card().number().equals(number))
                        .findFirst()
                        .or(() -> formerCards(household).stream()
                                .map(FormerCard::card)
                                .filter(card -> card.number().equals(number))
                                .findFirst()
                                .map(card -> new AccountCard(
                                        card, household.of(household.portfolio().accountOf(card.unit()))))));
    }

    public List<FormerCard> formerCards(Standing household) {
        return repository.findFormer(household.portfolio().customerIds(), household.today()).stream()
                .filter(former ->
                        household.portfolio().unit(former.card().unit()).isPresent())
                .toList();
    }
}
