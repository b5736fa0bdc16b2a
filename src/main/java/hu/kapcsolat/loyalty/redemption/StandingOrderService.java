package hu.kapcsolat.loyalty.redemption;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.loyalty.standing.StandingOrderRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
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
    private final CustomerRepository customers;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final TransactionRunner transactions;
    private final StandingLoader standings;
    private final PurchaseRecorder purchases;
    private final Rulebook rulebook;

    StandingOrderService(
            StandingOrderRepository orders,
            CustomerRepository customers,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            TransactionRunner transactions,
            StandingLoader standings,
            PurchaseRecorder purchases,
            Rulebook rulebook) {
        this.orders = orders;
        this.customers = customers;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.transactions = transactions;
        this.standings = standings;
        this.purchases = purchases;
        this.rulebook = rulebook;
    }

    static String pageOf(AccountCard accountCard) {
        return "/rewards/" + accountCard.card().id() + "/standing-order";
    }

    /** The caller has proved the card. Points that are on their last days already are turned at once, and returned. */
    Optional<Conversion> place(CustomerId customerId, AccountCard accountCard) {
        return transactions.write(() -> {
            CustomerIds household = customers.lockGroup(customerId);
            AccountStanding standing = standings.of(customerId).of(accountCard.account());
            if (!standing.standingOrder().isOffered()) {
                return Optional.empty();
            }
            Optional<Conversion> atOnce = standing.card().flatMap(card -> Conversion.ifPlacedNow(card, customerId));
            orders.add(purchases.billedUnit(accountCard.account(), customerId), today.date());
            confirm(customerId, accountCard, "on");
            carryOut(household);
            return atOnce;
        });
    }

    void stop(CustomerId customerId, AccountCard accountCard) {
        transactions.run(() -> {
            List<UnitId> placed = orders.query(customers.lockGroup(customerId)).get().keySet().stream()
                    .filter(accountCard.account()::has)
                    .toList();
            placed.forEach(orders::delete);
            if (!placed.isEmpty()) {
                confirm(customerId, accountCard, "off");
            }
        });
    }

    /** Returns each account's earliest conversion that is due. */
    List<Conversion> due(CustomerIds households) {
        CustomerIds placing = orders.query(households).get().keySet().stream()
                .map(UnitId::customerId)
                .collect(toCustomerIds());
        return placing.isEmpty()
                ? List.of()
                : standings.ofChunk(customers.withGroups(placing)).accounts().stream()
                        .flatMap(account -> Conversion.firstDue(account).stream())
                        .toList();
    }

    /** Does all that is due. Each conversion changes the lots, so they are read again after every round. */
    public void carryOut(CustomerIds lockedHouseholds) {
        for (List<Conversion> round = due(lockedHouseholds); !round.isEmpty(); round = due(lockedHouseholds)) {
            round.forEach(this::convert);
        }
    }

    private void convert(Conversion due) {
        String reference = References.next('P');
        purchases.book(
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
                        rulebook.programme().worth(due.points()).inWords()),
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
