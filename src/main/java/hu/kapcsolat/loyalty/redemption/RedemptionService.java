package hu.kapcsolat.loyalty.redemption;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.ConfirmedFormRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.FormerPartnerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.CardFinder;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Spends and reverses, each all or nothing under the account's lock. The caller has proved the card. */
@Component
public class RedemptionService {

    private static final AuditAction SPENT = new AuditAction("spent");
    private static final AuditAction REVERSED = new AuditAction("reversed");
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final CardFinder cardFinder;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final RedemptionRepository repository;
    private final ConfirmedFormRepository confirmations;
    private final NoticeService notices;
    private final Today today;
    private final TransactionRunner transactions;
    private final AuditTrail audit;
    private final Programme programme;
    private final Translator translator;
    private final FormerPartnerRepository formerPartners;
    private final OfferShelf shelf;
    private final ClosedMonthRepository closedMonths;

    RedemptionService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            CardFinder cardFinder,
            LevelRepository levelPeriods,
            Ledger ledger,
            RedemptionRepository repository,
            ConfirmedFormRepository confirmations,
            NoticeService notices,
            Today today,
            TransactionRunner transactions,
            AuditTrail audit,
            Programme programme,
            Translator translator,
            FormerPartnerRepository formerPartners,
            OfferShelf shelf,
            ClosedMonthRepository closedMonths) {
        this.shelf = shelf;
        this.formerPartners = formerPartners;
        this.customers = customers;
        this.portfolios = portfolios;
        this.cardFinder = cardFinder;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.repository = repository;
        this.confirmations = confirmations;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
        this.programme = programme;
        this.translator = translator;
        this.closedMonths = closedMonths;
    }

    public Optional<DeclineReason> declineReason(AccountCard accountCard) {
        Account account = accountCard.account();
        return endedInAClosedMonth(account)
                ? Optional.of(DeclineReason.UNKNOWN_CARD)
                : DeclineReason.of(accountCard, levelPeriods.of(account.customerIds()), today.date());
    }

    /** Such an account keeps its card only until its replay. That forfeits its points, and would write off whatever it spent meanwhile. */
    private boolean endedInAClosedMonth(Account account) {
        return account.endedBy(today.date())
                && closedMonths
                        .finished()
                        .filter(closed -> account.endedBy(closed.lastDay()))
                        .isPresent();
    }

    /** Whether the household has confirmed the purchase with this reference already. */
    boolean isConfirmed(CustomerId customerId, String reference) {
        return confirmations.exists(customers.groupOf(customerId), reference);
    }

    public long balance(Account account) {
        return ledger.pointsOf(account, today.date());
    }

    /** The card is looked at again under the lock: it may have been blocked, or its account unified, since it was proved. */
    public RedemptionResult spend(CustomerId customerId, long cardId, Purchase purchase, String reference) {
        return spendWith(() -> cardFinder.find(customerId, cardId), customerId, purchase, reference);
    }

    /** A password proves the ID rather than a card, so it pays with whichever card the ID's home has under the lock. */
    public RedemptionResult spendAtHome(CustomerId customerId, Purchase purchase, String reference) {
        return spendWith(() -> cardFinder.findHomeCard(customerId), customerId, purchase, reference);
    }

    private RedemptionResult spendWith(
            Supplier<Optional<AccountCard>> card, CustomerId customerId, Purchase purchase, String reference) {
        return transactions.write(() -> {
            CustomerIds ids = customers.lockGroup(customerId);
            AccountCard accountCard = card.get().orElse(null);
            if (accountCard == null) {
                return new RedemptionResult.Declined(DeclineReason.UNKNOWN_CARD);
            }
            Account account = accountCard.account();
            if (!confirmations.exists(ids, reference)) {
                Optional<DeclineReason> obstacle = declineReason(accountCard)
                        .or(() -> balance(account) < purchase.points()
                                ? Optional.of(DeclineReason.TOO_FEW_POINTS)
                                : Optional.empty())
                        .or(() -> Optional.ofNullable(purchase.offerId())
                                .flatMap(offerId -> shelf.takeOne(offerId, accountCard)));
                if (obstacle.isPresent()) {
                    return new RedemptionResult.Declined(obstacle.get());
                }
                confirmations.add(customerId, reference);
                book(account, customerId, purchase, reference, today.date());
                Phrase text = Phrase.of(
                        "spent",
                        purchase.type(),
                        Points.inWords(purchase.points()),
                        purchase.title(),
                        Points.inWords(balance(account)));
                notices.notify(
                        customers.findAll(ids), reference, Phrase.of("spent.subject"), text, "/receipts/" + reference);
            }
            return new RedemptionResult.Completed(reference, purchase.points(), balance(account), 0);
        });
    }

    /** Takes the points and records the purchase. The caller holds the account's lock, and has seen that it can pay. */
    void book(Account account, CustomerId buyer, Purchase purchase, String reference, LocalDate day) {
        UnitId billedTo = billedUnit(account, buyer);
        ledger.spend(account, billedTo, purchase.type() == RedemptionType.TILL, purchase.points(), day, reference);
        audit.record(SPENT, buyer, purchase.points() + " points " + reference);
        repository.add(redemption(reference, purchase, billedTo), 0);
    }

    /** Gives back all of a partner's own sale, or that many of its points, if none has come back yet. */
    public RedemptionResult reverse(String partnerId, String purchase, @Nullable Long points) {
        return giveBack(partnerId, purchase, points, true);
    }

    /** Gives back that many more points of a partner's own sale, up to what it used. */
    public RedemptionResult takeReturn(String partnerId, String purchase, long points) {
        return giveBack(partnerId, purchase, points, false);
    }

    private RedemptionResult giveBack(String partnerId, String purchase, @Nullable Long points, boolean onlyIfFirst) {
        return transactions.write(() -> {
            Redemption sale = repository.findTillPurchase(purchase, partnerId).orElse(null);
            if (sale == null || !References.isWellFormed(purchase)) {
                return new RedemptionResult.Declined(DeclineReason.UNKNOWN_PURCHASE);
            }
            CustomerIds ids = customers.lockWidened(
                    CustomerIds.of(sale.unit().customerId()),
                    buyer -> customers.withGroups(formerPartners.withFormerPartners(customers.withGroups(buyer))));
            long returned = requireNonNullElse(points, sale.points());
            List<Redemption> earlier = repository.findReturnsOf(purchase);
            long returnedBefore =
                    -earlier.stream().mapToLong(Redemption::points).sum();
            if (onlyIfFirst && !earlier.isEmpty() && returned <= sale.points()) {
                return new RedemptionResult.Declined(DeclineReason.ALREADY_REVERSED);
            }
            if (returned > sale.points() - returnedBefore) {
                return new RedemptionResult.Declined(DeclineReason.MORE_THAN_SPENT);
            }
            List<String> history = Stream.concat(Stream.of(sale), earlier.stream())
                    .map(Redemption::reference)
                    .toList();
            String reference = References.next('R');
            Portfolio sharers = portfolios.of(ids);
            Account account = sharers.accountOf(sale.unit());
            long lapsed = ledger.giveBack(sharers, sale.unit(), history, returned, today.date(), reference);
            audit.record(REVERSED, sale.unit().customerId(), returned + " points of " + purchase + " " + reference);
            repository.add(sale.reversal(reference, returned, today.date()), returnedBefore);
            notices.notify(
                    customers.householdOf(sale.unit().customerId()),
                    reference,
                    Phrase.of("reversed.subject"),
                    Phrase.of("reversed", Points.inWords(returned), sale.title().phrase(), lapsed),
                    "/points");
            return new RedemptionResult.Completed(reference, returned, balance(account), lapsed);
        });
    }

    /** Picks the unit whose bill gets the credit: a running postpaid one, of the ID that asked if it has one. */
    UnitId billedUnit(Account account, CustomerId customerId) {
        return account.units().stream()
                .min(comparing((Unit unit) ->
                                unit.isPrepaid() || unit.endedBy(today.date()) || !unit.begunBy(today.date()))
                        .thenComparing(unit -> !unit.id().customerId().equals(customerId)))
                .orElseThrow()
                .id();
    }

    private Redemption redemption(String reference, Purchase purchase, UnitId billedTo) {
        return new Redemption(
                reference,
                purchase.type(),
                billedTo,
                purchase.points(),
                programme.worth(purchase.points()).longValueExact(),
                purchase.offerId(),
                purchase.partnerId(),
                null,
                translator.inBothLanguages(purchase.title()),
                today.date());
    }
}
