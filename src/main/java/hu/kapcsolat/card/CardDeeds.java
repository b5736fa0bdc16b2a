package hu.kapcsolat.card;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Carries out a confirmed deed once, and tells the holder. */
@Component
class CardDeeds {
    private final HeldCards heldCards;
    private final Cards cards;
    private final CardOrders orders;
    private final Customers customers;
    private final Notices notices;
    private final Today today;
    private final Transactions transactions;
    private final Audit audit;

    CardDeeds(
            HeldCards heldCards,
            Cards cards,
            CardOrders orders,
            Customers customers,
            Notices notices,
            Today today,
            Transactions transactions,
            Audit audit) {
        this.heldCards = heldCards;
        this.cards = cards;
        this.orders = orders;
        this.customers = customers;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
    }

    Card cardFor(Subscriber subscriber, long cardId, Deed deed) {
        return Optional.of(heldCards.one(subscriber, cardId).card())
                .filter(deed::isOpenTo)
                .orElseThrow(CardChanged::new);
    }

    Phrase words(Card card, Deed deed, String ending) {
        return Phrase.of(
                "deed." + deed.code() + ending,
                card.number().lastFour(),
                orders.dueOn(today.date()),
                card.plastic() ? 1 : 0);
    }

    void confirm(Subscriber subscriber, long cardId, Deed deed, String reference) {
        transactions.run(() -> {
            List<String> ids = customers.lockGroup(subscriber.customerId());
            if (notices.has(subscriber.customerId(), reference)) {
                return;
            }
            Card card = cardFor(subscriber, cardId, deed);
            switch (deed) {
                case BLOCK -> cards.block(card, today.date());
                case REPLACE -> cards.replace(card, today.date());
                case PLASTIC -> cards.makePlastic(card, today.date());
            }
            audit.record(
                    Action.CARD_CHANGED, subscriber.customerId(), deed.code() + " " + card.number() + " " + reference);
            notices.tell(customers.all(ids), reference, Phrase.of("deed.subject"), words(card, deed, ".done"));
        });
    }
}
