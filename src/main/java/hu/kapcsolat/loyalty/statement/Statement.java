package hu.kapcsolat.loyalty.statement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.redemption.RewardLinks;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.platform.web.Link;
import java.util.List;

/**
 * The entries of a household's chosen accounts.
 *
 * @param all newest first, before the filter's type and year
 */
record Statement(
        Portfolio household,
        StatementFilter filter,
        List<AccountStanding> accounts,
        Balance balance,
        List<StatementLine> all) {
    private static final int PAGE_SIZE = 12;

    record Page(List<StatementLine> lines, int number, int count) {}

    /** Returns the ways to keep the points that expire next, on the account that holds them. */
    public List<Link> waysToKeepPoints() {
        return accounts.stream()
                .filter(account -> account.balance().nextExpiry() != null)
                .min(comparing(account ->
                        requireNonNull(account.balance().nextExpiry()).lastDay()))
                .map(RewardLinks::waysToKeepPoints)
                .orElse(List.of());
    }

    public boolean canSpend() {
        return accounts.stream()
                .anyMatch(account ->
                        account.balance().points() > 0 && account.spending().isAllowed());
    }

    public boolean canEarn() {
        return accounts.stream().anyMatch(account -> account.account().canEarn());
    }

    public List<StatementLine> shown() {
        return all.stream().filter(line -> filter.admits(line.entry())).toList();
    }

    /** A page number out of range gives the nearest page. */
    Page page(int wanted) {
        List<StatementLine> shown = shown();
        int count = Math.max(1, (shown.size() + PAGE_SIZE - 1) / PAGE_SIZE);
        int number = Math.max(1, Math.min(wanted, count));
        return new Page(
                shown.subList((number - 1) * PAGE_SIZE, Math.min(number * PAGE_SIZE, shown.size())), number, count);
    }

    public List<Integer> years() {
        return all.stream()
                .map(line -> line.entry().bookedOn().getYear())
                .distinct()
                .toList();
    }

    public List<EntryType> types() {
        return all.stream().map(line -> line.entry().type()).distinct().sorted().toList();
    }
}
