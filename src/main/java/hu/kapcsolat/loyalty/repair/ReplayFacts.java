package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.GroupMerger;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.loyalty.card.Withdrawal;
import hu.kapcsolat.loyalty.ledger.LedgerHistory;
import hu.kapcsolat.loyalty.ledger.PurchaseLinks;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the closed months of some customers rest on, as it now stands.
 * @param portfolio their accounts as they are today
 * @param scores what the closes and earlier repairs have stored
 */
record ReplayFacts(
        Portfolio portfolio,
        SortedMap<YearMonth, MonthTerms> months,
        @Nullable YearMonth cutOver,
        Map<YearMonth, Map<ContractId, Charge>> charges,
        List<StoredRegistration> registrations,
        List<OpeningLevelRepository.OpeningLevel> openingLevels,
        List<Withdrawal> withdrawals,
        Map<ScoreId, Score> scores,
        LedgerHistory ledger,
        PurchaseLinks purchases) {
    MonthRange closed() {
        return new MonthRange(months.firstKey(), months.lastKey());
    }

    /**
     * Returns the customers as the close of the month sees them. A framework agreement counts from the month after the
     * customer's last score.
     */
    List<Customer> customersIn(YearMonth month) {
        List<Customer> customers = portfolio.customers().stream()
                .map(customer -> customer.framework() && wasScoredSince(customer, month)
                        ? customer.withoutFramework()
                        : customer)
                .toList();
        return GroupMerger.regroup(
                customers,
                registrations.stream()
                        .filter(one -> one.countsIn(month))
                        .map(StoredRegistration::registration)
                        .toList());
    }

    private boolean wasScoredSince(Customer customer, YearMonth month) {
        return scores.keySet().stream()
                .anyMatch(score -> score.unit().customerId().equals(customer.id())
                        && !score.month().isBefore(month));
    }
}
