package hu.kapcsolat.loyalty.statement;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.platform.NotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Which entries the statement shows; a null part means all.
 *
 * @param account the key of the account's lead unit
 */
record StatementFilter(
        @Nullable String account,
        @Nullable EntryType kind,
        @Nullable Integer year) {

    StatementFilter {
        account = StringUtils.hasText(account) ? account : null;
    }

    List<Account> accountsOf(Portfolio household) {
        if (account == null) {
            return household.accounts();
        }
        return List.of(household.accounts().stream()
                .filter(candidate -> candidate.isNamedBy(account))
                .findFirst()
                .orElseThrow(NotFoundException::new));
    }

    /** Whether it leaves out entries that the balance counts. */
    public boolean isPartial() {
        return kind != null || year != null;
    }

    boolean admits(LedgerEntry entry) {
        return (kind == null || entry.type() == kind)
                && (year == null || entry.bookedOn().getYear() == year);
    }
}
