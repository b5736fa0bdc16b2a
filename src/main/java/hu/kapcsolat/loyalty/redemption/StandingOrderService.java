package hu.kapcsolat.loyalty.redemption;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Turns points into a bill credit on their last days, for the accounts that have asked for that.
 *
 * <p>Nothing records that an order has run. Each run takes, under the account's lock, whatever is still about to expire, so
 * a second run finds nothing, and a run after a paid debt or a returned purchase finds what the first could not. If nothing
 * ran in those days, the next run or the close does it late, as of the last day on which it could have been done.
 */
@Component
public class StandingOrderService {

    private static final AuditAction SET = new AuditAction("standing_order_set");

    private final StandingOrderRepository orders;
    private final RedemptionService redemptions;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final CardService cards;
    private final Ledger ledger;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final FailureIsolator failures;
    private final Programme programme;
    private final Today today;
    private final TransactionRunner transactions;
    private final ClosedMonthRepository closedMonths;

    StandingOrderService(
            StandingOrderRepository orders,
            RedemptionService redemptions,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            CardService cards,
            Ledger ledger,
            NoticeService notices,
            AuditTrail audit,
            FailureIsolator failures,
            Programme programme,
            Today today,
            TransactionRunner transactions,
            ClosedMonthRepository closedMonths) {
        this.orders = orders;
        this.redemptions = redemptions;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.cards = cards;
        this.ledger = ledger;
        this.notices = notices;
        this.audit = audit;
        this.failures = failures;
        this.programme = programme;
        this.today = today;
        this.transactions = transactions;
        this.closedMonths = closedMonths;
    }

    public static String pageOf(AccountCard accountCard) {
        return "/rewards/" + accountCard.card().id() + "/standing-order";
    }

    public StandingOrderState stateOf(Account account) {
        return statesOf(account.customerIds()).apply(account);
    }

    public Function<Account, StandingOrderState> statesOf(CustomerIds ids) {
        if (!programme.allowsStandingOrders()) {
            return account -> StandingOrderState.UNAVAILABLE;
        }
        Set<UnitId> placed = orders.find(ids).keySet();
        return account -> account.units().stream().anyMatch(unit -> placed.contains(unit.id()))
                ? StandingOrderState.PLACED
                : StandingOrderState.OFFERED;
    }

    /** The caller has proved the card. Points that are on their last days already are turned at once. */
    void place(CustomerId customerId, AccountCard accountCard) {
        transactions.run(() -> {
            CustomerIds household = customers.lockGroup(customerId);
            if (stateOf(accountCard.account()).isOffered()) {
                orders.add(redemptions.billedUnit(accountCard.account(), customerId), today.date());
                confirm(customerId, accountCard, "on");
                carryOut(household);
            }
        });
    }

    void stop(CustomerId customerId, AccountCard accountCard) {
        transactions.run(() -> {
            List<UnitId> placed = orders.find(customers.lockGroup(customerId)).keySet().stream()
                    .filter(accountCard.account()::has)
                    .toList();
            placed.forEach(orders::delete);
            if (!placed.isEmpty()) {
                confirm(customerId, accountCard, "off");
            }
        });
    }

    /** Points expire only at the end of a month, and its close removes them, so on most days there is nothing to look for. */
    @Scheduled(fixedDelay = 30, timeUnit = TimeUnit.MINUTES)
    public void carryOutAll() {
        boolean inLastDays = today.date().plusDays(Conversion.LAST_DAYS).getMonth()
                != today.date().getMonth();
        if (!inLastDays
                && closedMonths.lastFinished().equals(Optional.of(today.month().minusMonths(1)))) {
            return;
        }
        for (CustomerIds chunk = orders.findCustomersAfter(null);
                !chunk.isEmpty();
                chunk = orders.findCustomersAfter(chunk.last())) {
            List<CustomerId> visited = chunk.toList();
            transactions.bulk(() -> failures.process("A standing order", visited, some -> {
                // Most runs find nothing, so only those who seem due are locked and looked at again.
                CustomerIds due = Account.customerIds(due(customers.withGroups(CustomerIds.of(some))).stream()
                        .map(one -> one.accountCard().account())
                        .toList());
                if (!due.isEmpty()) {
                    carryOut(customers.lockGroups(due));
                }
            }));
        }
    }

    /** Returns each account's earliest conversion that is due. */
    private List<Conversion> due(CustomerIds households) {
        Map<UnitId, LocalDate> placed = programme.allowsStandingOrders() ? orders.find(households) : Map.of();
        if (placed.isEmpty()) {
            return List.of();
        }
        CustomerIds ids = customers.withGroups(
                placed.keySet().stream().map(UnitId::customerId).collect(toCustomerIds()));
        LevelHistory levels = levelPeriods.of(ids);
        ActiveCards activeCards = cards.of(ids);
        Lots lots = ledger.lotsOf(ids);
        List<Conversion> due = new ArrayList<>();
        for (Account account : portfolios.of(ids).accounts()) {
            Optional<Map.Entry<UnitId, LocalDate>> order = placed.entrySet().stream()
                    .filter(one -> account.has(one.getKey()))
                    .min(Map.Entry.<UnitId, LocalDate>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
            order.flatMap(one -> AccountCard.of(account, activeCards, levels)
                            .flatMap(card -> Conversion.firstDue(
                                    card, one.getKey().customerId(), one.getValue(), lots, levels, today.date())))
                    .ifPresent(due::add);
        }
        return due;
    }

    /** Does all that is due. Each conversion changes the lots, so they are read again after every round. */
    public void carryOut(CustomerIds lockedHouseholds) {
        for (List<Conversion> round = due(lockedHouseholds); !round.isEmpty(); round = due(lockedHouseholds)) {
            round.forEach(this::convert);
        }
    }

    private void convert(Conversion due) {
        String reference = References.next('P');
        redemptions.book(
                due.accountCard().account(),
                due.placedBy(),
                new Purchase(RedemptionType.BILL_CREDIT, due.points(), Phrase.of("standing.purchase"), null, null),
                reference,
                due.day());
        notices.notify(
                customers.householdOf(due.placedBy()),
                reference,
                Phrase.of("standing.done.subject"),
                Phrase.of(
                        "standing.done",
                        Points.inWords(due.points()),
                        due.lastDay(),
                        Phrase.forints(programme.worth(due.points()))),
                pageOf(due.accountCard()));
    }

    private void confirm(CustomerId customerId, AccountCard accountCard, String state) {
        audit.record(SET, customerId, state);
        notices.notify(
                customers.householdOf(customerId),
                References.next('N'),
                Phrase.of("standing.title"),
                Phrase.of("format.labelled", accountCard.account().label(), Phrase.of("standing." + state)),
                pageOf(accountCard));
    }
}
