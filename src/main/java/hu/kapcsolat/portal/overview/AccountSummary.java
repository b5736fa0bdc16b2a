package hu.kapcsolat.portal.overview;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.Standing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An account with what several parts of the overview ask of it, worked out once. */
record AccountSummary(
        AccountStanding standing, Balance balance, @Nullable AccountCard card, List<LevelOutlook> outlooks) {

    /** Returns the richest first, and leaves out any whose contracts have ended and that holds nothing. */
    static List<AccountSummary> all(Standing household) {
        return household.accounts().stream()
                .map(one -> new AccountSummary(one, one.balance(), one.card().orElse(null), one.outlooks()))
                .filter(one ->
                        !one.account().endedBefore(household.today()) || one.card != null || one.balance.points() != 0)
                .sorted(comparingLong(one -> -one.balance.points()))
                .toList();
    }

    Account account() {
        return standing.account();
    }

    boolean isFrozen() {
        return standing.spending() == SpendingEligibility.NO_LEVEL && balance.points() > 0;
    }
}
