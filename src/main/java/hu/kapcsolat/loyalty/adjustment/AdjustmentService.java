package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.AdjustmentPoster;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Component;

/** Points that staff add or take, each once, with a reason that the customer is told. */
@Component
class AdjustmentService {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final AdjustmentPoster adjustments;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final TransactionRunner transactions;
    private final Ledger ledger;

    AdjustmentService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            AdjustmentPoster adjustments,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            TransactionRunner transactions,
            Ledger ledger) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.adjustments = adjustments;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.transactions = transactions;
        this.ledger = ledger;
    }

    long balance(String customerId, String unitKey) {
        return ledger.pointsOf(accountOf(portfolios.householdOf(customerId), unitKey), today.date());
    }

    /** False if the unit's account has too few points to take. */
    boolean post(String customerId, String unitKey, long points, String reason, String reference) {
        return transactions.write(() -> {
            Portfolio household = portfolios.of(customers.lockGroup(customerId));
            if (notices.has(customerId, reference)) {
                return true;
            }
            if (!adjustments.post(accountOf(household, unitKey), points, reason, today.date(), reference)) {
                return false;
            }
            audit.record(AuditAction.POINTS_ADJUSTED, customerId, points + " points " + reference + ": " + reason);
            notices.tell(
                    household.customers(),
                    reference,
                    Phrase.of("adjustment.subject"),
                    Phrase.of(
                            points > 0 ? "adjustment.add" : "adjustment.take",
                            Phrase.points(Math.abs(points)),
                            reason));
            return true;
        });
    }

    private static Account accountOf(Portfolio household, String unitKey) {
        return household.units().stream()
                .map(Unit::id)
                .filter(id -> id.key().equals(unitKey))
                .findFirst()
                .map(household::accountOf)
                .orElseThrow(Pages::notFound);
    }
}
