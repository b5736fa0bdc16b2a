package hu.kapcsolat.statement;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.ledger.Entry;
import hu.kapcsolat.ledger.EntryKind;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Which entries the statement shows; a null part means all.
 *
 * @param account the key of the account's lead unit
 */
record Filter(
        @Nullable String account,
        @Nullable EntryKind kind,
        @Nullable Integer year) {

    Filter {
        account = StringUtils.hasText(account) ? account : null;
    }

    List<Account> accountsOf(Portfolio household) {
        if (account == null) {
            return household.accounts();
        }
        return List.of(household.accounts().stream()
                .filter(candidate -> candidate.lead().id().key().equals(account))
                .findFirst()
                .orElseThrow(Pages::notFound));
    }

    /** Whether it leaves out entries that the balance counts. */
    public boolean isPartial() {
        return kind != null || year != null;
    }

    boolean admits(Entry entry) {
        return (kind == null || entry.kind() == kind)
                && (year == null || entry.bookedOn().getYear() == year);
    }
}
