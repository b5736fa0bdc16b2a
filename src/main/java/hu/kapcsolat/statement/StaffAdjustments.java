package hu.kapcsolat.statement;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Adjustments;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Component;

/** Points that staff add or take, each once, with a reason that the customer is told. */
@Component
class StaffAdjustments {
    private final Customers customers;
    private final Portfolios portfolios;
    private final Adjustments adjustments;
    private final Notices notices;
    private final Audit audit;
    private final Today today;
    private final Transactions transactions;
    private final Ledger ledger;

    StaffAdjustments(
            Customers customers,
            Portfolios portfolios,
            Adjustments adjustments,
            Notices notices,
            Audit audit,
            Today today,
            Transactions transactions,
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
            audit.record(Action.POINTS_ADJUSTED, customerId, points + " points " + reference + ": " + reason);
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
