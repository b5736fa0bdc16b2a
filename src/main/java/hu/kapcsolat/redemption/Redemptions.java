package hu.kapcsolat.redemption;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.ledger.Debits;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Spends and reverses, each all or nothing under the account's lock. The caller has proved the card. */
@Component
public class Redemptions {
    private final Customers customers;
    private final Portfolios portfolios;
    private final HeldCards heldCards;
    private final LevelSpells levelSpells;
    private final Ledger ledger;
    private final Debits debits;
    private final RedemptionRepository repository;
    private final Notices notices;
    private final Today today;
    private final Transactions transactions;
    private final Audit audit;

    Redemptions(
            Customers customers,
            Portfolios portfolios,
            HeldCards heldCards,
            LevelSpells levelSpells,
            Ledger ledger,
            Debits debits,
            RedemptionRepository repository,
            Notices notices,
            Today today,
            Transactions transactions,
            Audit audit) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.heldCards = heldCards;
        this.levelSpells = levelSpells;
        this.ledger = ledger;
        this.debits = debits;
        this.repository = repository;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
    }

    public Optional<Decline> obstacle(HeldCard held) {
        return Decline.of(held, levelSpells.of(held.account().customerIds()), today.date());
    }

    public long balance(Account account) {
        return ledger.pointsOf(account, today.date());
    }

    /** The card is looked at again under the lock: it may have been blocked, or its account unified, since it was proved. */
    public Outcome spend(String customerId, long cardId, Purchase purchase, String reference) {
        return spendWith(() -> heldCards.find(customerId, cardId), customerId, purchase, reference);
    }

    /** A password proves the ID rather than a card, so it pays with whichever card the ID's home has under the lock. */
    public Outcome spendAtHome(String customerId, Purchase purchase, String reference) {
        return spendWith(() -> heldCards.atHome(customerId), customerId, purchase, reference);
    }

    private Outcome spendWith(
            Supplier<Optional<HeldCard>> card, String customerId, Purchase purchase, String reference) {
        return transactions.write(() -> {
            List<String> ids = customers.lockGroup(customerId);
            HeldCard held = card.get().orElse(null);
            if (held == null) {
                return new Outcome.Declined(Decline.UNKNOWN_CARD);
            }
            Account account = held.account();
            if (!notices.has(customerId, reference)) {
                Optional<Decline> obstacle = obstacle(held);
                if (obstacle.isPresent() || !debits.spend(account, purchase.points(), today.date(), reference)) {
                    return new Outcome.Declined(obstacle.orElse(Decline.TOO_FEW_POINTS));
                }
                audit.record(Action.SPENT, customerId, purchase.points() + " points " + reference);
                repository.addPurchase(reference, purchase, billedUnit(account, customerId), today.date());
                Phrase text = Phrase.of(
                        "spent",
                        purchase.kind(),
                        Phrase.points(purchase.points()),
                        purchase.title(),
                        Phrase.points(balance(account)));
                notices.tell(customers.all(ids), reference, Phrase.of("spent.subject"), text);
            }
            return new Outcome.Done(reference, purchase.points(), balance(account), 0);
        });
    }

    /** Gives back all of a partner's own sale, or that many of its points. A sale is reversed once. */
    public Outcome reverse(String partnerId, String purchase, @Nullable Long points) {
        return transactions.write(() -> {
            RedemptionRepository.Sale sale =
                    repository.sale(purchase, partnerId).orElse(null);
            if (sale == null || !References.isWellFormed(purchase)) {
                return new Outcome.Declined(Decline.UNKNOWN_PURCHASE);
            }
            List<String> ids = customers.lockGroup(sale.unit().customerId());
            long returned = requireNonNullElse(points, sale.points());
            if (repository.isReversed(purchase) || returned > sale.points()) {
                return new Outcome.Declined(
                        returned > sale.points() ? Decline.MORE_THAN_SPENT : Decline.ALREADY_REVERSED);
            }
            String reference = References.next('R');
            Account account = portfolios.of(ids).accountOf(sale.unit());
            long lapsed = debits.reverse(account, purchase, returned, today.date(), reference);
            audit.record(
                    Action.REVERSED, sale.unit().customerId(), returned + " points of " + purchase + " " + reference);
            repository.addReversal(reference, purchase, sale, returned, partnerId, today.date());
            notices.tell(
                    customers.all(ids),
                    reference,
                    Phrase.of("reversed.subject"),
                    Phrase.of("reversed", Phrase.points(returned), sale.title(), lapsed));
            return new Outcome.Done(reference, returned, balance(account), lapsed);
        });
    }

    /** A running unit that gets a bill, of the ID that asked if it has one. */
    private UnitId billedUnit(Account account, String customerId) {
        return account.units().stream()
                .min(comparing((Unit unit) ->
                                unit.isPrepaid() || unit.endedBy(today.date()) || !unit.begunBy(today.date()))
                        .thenComparing(unit -> !unit.id().customerId().equals(customerId)))
                .orElseThrow()
                .id();
    }
}
