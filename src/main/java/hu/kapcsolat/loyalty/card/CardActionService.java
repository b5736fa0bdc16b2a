package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.ConfirmedFormRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import org.springframework.stereotype.Component;

/** Carries out a card action that the holder has confirmed, once, and tells them. */
@Component
class CardActionService {
    private final CardFinder cardFinder;
    private final CardService cards;
    private final CardIssuer issuer;
    private final CustomerRepository customers;
    private final ConfirmedFormRepository confirmations;
    private final NoticeService notices;
    private final Today today;
    private final TransactionRunner transactions;
    private final AuditTrail audit;

    CardActionService(
            CardFinder cardFinder,
            CardService cards,
            CardIssuer issuer,
            CustomerRepository customers,
            ConfirmedFormRepository confirmations,
            NoticeService notices,
            Today today,
            TransactionRunner transactions,
            AuditTrail audit) {
        this.cardFinder = cardFinder;
        this.cards = cards;
        this.issuer = issuer;
        this.customers = customers;
        this.confirmations = confirmations;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
    }

    Card cardFor(CustomerId customerId, long cardId, CardAction action) {
        Card card = cardFinder.getCurrent(customerId, cardId).card();
        if (!action.isOpenTo(card)) {
            throw new CardChangedException();
        }
        return card;
    }

    Phrase describe(Card card, CardAction action, String ending) {
        return Phrase.of(
                "card-action." + action.code() + ending,
                card.number().lastFour(),
                issuer.plasticDueOn(today.date()),
                card.plastic() ? 1 : 0);
    }

    void confirm(CustomerId customerId, long cardId, CardAction action, String reference) {
        transactions.run(() -> {
            CustomerIds ids = customers.lockGroup(customerId);
            if (confirmations.exists(ids, reference)) {
                return;
            }
            Card card = cardFor(customerId, cardId, action);
            switch (action) {
                case BLOCK -> cards.block(card, today.date());
                case REPLACE -> cards.replace(card, today.date());
                case PLASTIC -> cards.makePlastic(card, today.date());
            }
            confirmations.add(customerId, reference);
            audit.record(
                    CardAuditActions.CARD_CHANGED, customerId, action.code() + " " + card.number() + " " + reference);
            notices.notify(
                    customers.findAll(ids),
                    reference,
                    Phrase.of("card-action.subject"),
                    describe(card, action, ".done"),
                    "/cards");
        });
    }
}
