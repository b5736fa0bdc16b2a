package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import org.springframework.stereotype.Component;

/** Adds or takes points for staff, and tells the customer the reason. */
@Component
class AdjustmentService {

    private static final AuditAction POINTS_ADJUSTED = new AuditAction("points_adjusted");
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final AdjustmentRepository adjustments;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final Ledger ledger;

    AdjustmentService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            AdjustmentRepository adjustments,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            Ledger ledger) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.adjustments = adjustments;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.ledger = ledger;
    }

    /** Locks the household, so that the balance stands until the transaction ends. */
    long lockedBalance(CustomerId customerId, String unitKey) {
        customers.lockGroup(customerId);
        return ledger.pointsOf(accountOf(portfolios.householdOf(customerId), unitKey), today.date());
    }

    /** Returns the receipt's reference. The caller has seen that the account has enough points to take. */
    String post(CustomerId customerId, String unitKey, long points, String reason) {
        String reference = References.next('A');
        Portfolio household = portfolios.householdOf(customerId);
        Account account = accountOf(household, unitKey);
        // It is filed under the ID whose page it was made on, which keeps it if the account is ever parted.
        Unit own = account.units().stream()
                .filter(unit -> unit.id().customerId().equals(customerId))
                .findFirst()
                .orElse(account.lead());
        ledger.adjust(account, own.id(), points, today.date(), reference);
        adjustments.insert(new Adjustment(reference, own.id().customerId(), reason, null));

        audit.record(POINTS_ADJUSTED, customerId, points + " points " + reference + ": " + reason);
        notices.notify(
                household.customers(),
                reference,
                Phrase.of("adjustment.subject"),
                Phrase.of(points > 0 ? "adjustment.add" : "adjustment.take", Points.inWords(Math.abs(points)), reason),
                "/points");
        return reference;
    }

    private static Account accountOf(Portfolio household, String unitKey) {
        return household.units().stream()
                .map(Unit::id)
                .filter(id -> id.key().equals(unitKey))
                .findFirst()
                .map(household::accountOf)
                .orElseThrow(NotFoundException::new);
    }
}
