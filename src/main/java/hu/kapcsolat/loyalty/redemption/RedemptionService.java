package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Spends points, all or nothing, under the account's lock. The caller has proved the card. */
@Component
public class RedemptionService {

    private final CustomerRepository customers;
    private final CardFinder cardFinder;
    private final OfferShelf shelf;
    private final PurchaseRecorder purchases;
    private final NoticeService notices;
    private final TransactionRunner transactions;
    private final CardService cards;

    RedemptionService(
            CustomerRepository customers,
            CardFinder cardFinder,
            OfferShelf shelf,
            PurchaseRecorder purchases,
            NoticeService notices,
            TransactionRunner transactions,
            CardService cards) {
        this.customers = customers;
        this.cardFinder = cardFinder;
        this.shelf = shelf;
        this.purchases = purchases;
        this.notices = notices;
        this.transactions = transactions;
        this.cards = cards;
    }

    /** The card is looked at again under the lock: it may have been blocked, or its account unified, since it was proved. */
    public RedemptionResult spend(CustomerId customerId, long cardId, Purchase purchase) {
        return spendWith(() -> cardFinder.find(customerId, cardId), customerId, purchase);
    }

    /** A till may be shown a card that has been replaced, and still works. */
    public RedemptionResult spendAtTill(Card card, Purchase purchase) {
        return transactions.write(() -> {
            RedemptionResult result = spendWith(
                    () -> cardFinder.findByNumber(card.number()), card.unit().customerId(), purchase);
            if (result instanceof RedemptionResult.Completed) {
                cards.markUsed(card);
            }
            return result;
        });
    }

    /** A password proves the ID rather than a card, so it pays with whichever card the ID's home has under the lock. */
    public RedemptionResult spendAtHome(CustomerId customerId, Purchase purchase) {
        return spendWith(() -> cardFinder.findHomeCard(customerId), customerId, purchase);
    }

    private RedemptionResult spendWith(Supplier<Optional<AccountCard>> card, CustomerId customerId, Purchase purchase) {
        return transactions.write(() -> {
            customers.lockGroup(customerId);
            return card.get()
                    .map(found -> spend(found, customerId, purchase))
                    .orElse(new RedemptionResult.Declined(DeclineReason.UNKNOWN_CARD));
        });
    }

    private RedemptionResult spend(AccountCard card, CustomerId customerId, Purchase purchase) {
        Optional<DeclineReason> obstacle = DeclineReason.of(card)
                .or(() -> purchase.obstacleFor(card.account()))
                .or(() -> card.points() < purchase.points()
                        ? Optional.of(DeclineReason.TOO_FEW_POINTS)
                        : Optional.empty());
        if (obstacle.isPresent()) {
            return new RedemptionResult.Declined(obstacle.get());
        }
        return purchase.offerId() == null
                ? complete(card, customerId, purchase)
                : shelf.takeOne(purchase, card, taken -> complete(card, customerId, taken));
    }

    private RedemptionResult complete(AccountCard card, CustomerId customerId, Purchase purchase) {
        long left = card.points() - purchase.points();
        Standing household = card.standing().household();
        String reference = References.next('P');
        purchases.book(card.account(), customerId, purchase, reference, household.today());
        Phrase text = Phrase.of(
                "spent", purchase.type(), Points.inWords(purchase.points()), purchase.inWords(), Points.inWords(left));
        text = Phrase.of(
                "spent.from", text, card.account().label(), card.card().number().lastFour());
        notices.notify(
                household.portfolio().customers(),
                reference,
                Phrase.of("spent.subject"),
                purchase.handover().addedTo(text),
                "/receipts/" + reference);
        return new RedemptionResult.Completed(reference, purchase.points(), left, 0);
    }
}
