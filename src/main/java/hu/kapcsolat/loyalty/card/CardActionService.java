package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Carries out a confirmed deed once, and tells the holder. */
@Component
class CardActionService {
    private final CardFinder heldCards;
    private final CardService cards;
    private final CardOrderRepository orders;
    private final CustomerRepository customers;
    private final NoticeService notices;
    private final Today today;
    private final TransactionRunner transactions;
    private final AuditTrail audit;

    CardActionService(
            CardFinder heldCards,
            CardService cards,
            CardOrderRepository orders,
            CustomerRepository customers,
            NoticeService notices,
            Today today,
            TransactionRunner transactions,
            AuditTrail audit) {
        this.heldCards = heldCards;
        this.cards = cards;
        this.orders = orders;
        this.customers = customers;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
    }

    Card cardFor(Subscriber subscriber, long cardId, CardAction deed) {
        return Optional.of(heldCards.one(subscriber, cardId).card())
                .filter(deed::isOpenTo)
                .orElseThrow(CardChangedException::new);
    }

    Phrase words(Card card, CardAction deed, String ending) {
        return Phrase.of(
                "deed." + deed.code() + ending,
                card.number().lastFour(),
                orders.dueOn(today.date()),
                card.plastic() ? 1 : 0);
    }

    void confirm(Subscriber subscriber, long cardId, CardAction deed, String reference) {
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
                    AuditAction.CARD_CHANGED,
                    subscriber.customerId(),
                    deed.code() + " " + card.number() + " " + reference);
            notices.tell(customers.all(ids), reference, Phrase.of("deed.subject"), words(card, deed, ".done"));
        });
    }
}
