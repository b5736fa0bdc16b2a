package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.standing.StandingOrderRepository;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Carries out the standing orders that are due, for all customers. */
@Component
public class StandingOrderJob {

    private final StandingOrderRepository orders;
    private final StandingOrderService service;
    private final CustomerRepository customers;
    private final ClosedMonthRepository closedMonths;
    private final FailureIsolator failures;
    private final Today today;
    private final TransactionRunner transactions;

    StandingOrderJob(
            StandingOrderRepository orders,
            StandingOrderService service,
            CustomerRepository customers,
            ClosedMonthRepository closedMonths,
            FailureIsolator failures,
            Today today,
            TransactionRunner transactions) {
        this.orders = orders;
        this.service = service;
        this.customers = customers;
        this.closedMonths = closedMonths;
        this.failures = failures;
        this.today = today;
        this.transactions = transactions;
    }

    /** Points expire only at the end of a month, and its close removes them, so on most days there is nothing to look for. */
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
                CustomerIds due = Account.customerIds(service.due(customers.withGroups(CustomerIds.of(some))).stream()
                        .map(one -> one.accountCard().account())
                        .toList());
                if (!due.isEmpty()) {
                    service.carryOut(customers.lockGroups(due));
                }
            }));
        }
    }
}
