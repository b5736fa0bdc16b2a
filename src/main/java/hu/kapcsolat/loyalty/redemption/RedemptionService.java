package hu.kapcsolat.loyalty.redemption;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.CardFinder;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.SpendingPoster;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Spends and reverses, each all or nothing under the account's lock. The caller has proved the card. */
@Component
public class RedemptionService {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final CardFinder heldCards;
    private final LevelRepository levelSpells;
    private final Ledger ledger;
    private final SpendingPoster debits;
    private final RedemptionRepository repository;
    private final NoticeService notices;
    private final Today today;
    private final TransactionRunner transactions;
    private final AuditTrail audit;

    RedemptionService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            CardFinder heldCards,
            LevelRepository levelSpells,
            Ledger ledger,
            SpendingPoster debits,
            RedemptionRepository repository,
            NoticeService notices,
            Today today,
            TransactionRunner transactions,
            AuditTrail audit) {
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

    public Optional<DeclineReason> obstacle(AccountCard held) {
        return DeclineReason.of(held, levelSpells.of(held.account().customerIds()), today.date());
    }

    public long balance(Account account) {
        return ledger.pointsOf(account, today.date());
    }

    /** The card is looked at again under the lock: it may have been blocked, or its account unified, since it was proved. */
    public RedemptionResult spend(String customerId, long cardId, Purchase purchase, String reference) {
        return spendWith(() -> heldCards.find(customerId, cardId), customerId, purchase, reference);
    }

    /** A password proves the ID rather than a card, so it pays with whichever card the ID's home has under the lock. */
    public RedemptionResult spendAtHome(String customerId, Purchase purchase, String reference) {
        return spendWith(() -> heldCards.atHome(customerId), customerId, purchase, reference);
    }

    private RedemptionResult spendWith(
            Supplier<Optional<AccountCard>> card, String customerId, Purchase purchase, String reference) {
        return transactions.write(() -> {
            List<String> ids = customers.lockGroup(customerId);
            AccountCard held = card.get().orElse(null);
            if (held == null) {
                return new RedemptionResult.Declined(DeclineReason.UNKNOWN_CARD);
            }
            Account account = held.account();
            if (!notices.has(customerId, reference)) {
                Optional<DeclineReason> obstacle = obstacle(held);
                if (obstacle.isPresent() || !debits.spend(account, purchase.points(), today.date(), reference)) {
                    return new RedemptionResult.Declined(obstacle.orElse(DeclineReason.TOO_FEW_POINTS));
                }
                audit.record(AuditAction.SPENT, customerId, purchase.points() + " points " + reference);
                repository.addPurchase(reference, purchase, billedUnit(account, customerId), today.date());
                Phrase text = Phrase.of(
                        "spent",
                        purchase.kind(),
                        Phrase.points(purchase.points()),
                        purchase.title(),
                        Phrase.points(balance(account)));
                notices.tell(customers.all(ids), reference, Phrase.of("spent.subject"), text);
            }
            return new RedemptionResult.Completed(reference, purchase.points(), balance(account), 0);
        });
    }

    /** Gives back all of a partner's own sale, or that many of its points. A sale is reversed once. */
    public RedemptionResult reverse(String partnerId, String purchase, @Nullable Long points) {
        return transactions.write(() -> {
            RedemptionRepository.Sale sale =
                    repository.sale(purchase, partnerId).orElse(null);
            if (sale == null || !References.isWellFormed(purchase)) {
                return new RedemptionResult.Declined(DeclineReason.UNKNOWN_PURCHASE);
            }
            List<String> ids = customers.lockGroup(sale.unit().customerId());
            long returned = requireNonNullElse(points, sale.points());
            if (repository.isReversed(purchase) || returned > sale.points()) {
                return new RedemptionResult.Declined(
                        returned > sale.points() ? DeclineReason.MORE_THAN_SPENT : DeclineReason.ALREADY_REVERSED);
            }
            String reference = References.next('R');
            Account account = portfolios.of(ids).accountOf(sale.unit());
            long lapsed = debits.reverse(account, purchase, returned, today.date(), reference);
            audit.record(
                    AuditAction.REVERSED,
                    sale.unit().customerId(),
                    returned + " points of " + purchase + " " + reference);
            repository.addReversal(reference, purchase, sale, returned, partnerId, today.date());
            notices.tell(
                    customers.all(ids),
                    reference,
                    Phrase.of("reversed.subject"),
                    Phrase.of("reversed", Phrase.points(returned), sale.title(), lapsed));
            return new RedemptionResult.Completed(reference, returned, balance(account), lapsed);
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
