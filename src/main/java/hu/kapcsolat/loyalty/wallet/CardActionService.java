package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardAuditActions;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.standing.CardChangedException;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import org.springframework.stereotype.Component;

/** Carries out a card action that the holder has confirmed, and tells them. */
@Component
class CardActionService {
    private final CardFinder cardFinder;
    private final CardService cards;
    private final CustomerRepository customers;
    private final NoticeService notices;
    private final Today today;
    private final AuditTrail audit;

    CardActionService(
            CardFinder cardFinder,
            CardService cards,
            CustomerRepository customers,
            NoticeService notices,
            Today today,
            AuditTrail audit) {
        this.cardFinder = cardFinder;
        this.cards = cards;
        this.customers = customers;
        this.notices = notices;
        this.today = today;
        this.audit = audit;
    }

    Card cardFor(CustomerId customerId, long cardId, CardAction action) {
        Card card = cardFinder.get(customerId, cardId).card();
        if (!action.isOpenTo(card)) {
            throw new CardChangedException(null);
        }
        return card;
    }

    Phrase describe(Card card, CardAction action, String ending) {
        return Phrase.of(
                "card-action." + action.code() + ending,
                card.number().lastFour(),
                cards.plasticDueOn(today.date()),
                card.plastic() ? 1 : 0);
    }

    /** Returns the receipt's reference. */
    String confirm(CustomerId customerId, long cardId, CardAction action) {
        CustomerIds ids = customers.lockGroup(customerId);

        Card card = cardFor(customerId, cardId, action);
        switch (action) {
            case BLOCK -> cards.block(card, today.date());
            case REPLACE -> cards.replace(card, today.date());
            case PLASTIC -> cards.makePlastic(card, today.date());
        }
        String reference = References.next('C');
        audit.record(CardAuditActions.CARD_CHANGED, customerId, action.code() + " " + card.number() + " " + reference);
        notices.notify(
                customers.findAll(ids),
                reference,
                Phrase.of("card-action.subject"),
                describe(card, action, ".done"),
                "/cards");
        return reference;
    }
}
