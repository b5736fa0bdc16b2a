package hu.kapcsolat.overview;

import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.level.Outlook;
import hu.kapcsolat.level.Spending;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one account stands today. */
record Standing(Account account, Balance balance, @Nullable HeldCard card, Spending spending, List<Outlook> outlooks) {

    public boolean isFrozen() {
        return spending == Spending.NO_LEVEL && balance.points() > 0;
    }

    /** It has a card, and yet its bills bring no points. */
    public boolean earnsNothing() {
        return card != null && account.units().stream().noneMatch(Unit::canEarn);
    }

    /** An account whose contracts have ended and which holds nothing is history. */
    boolean isOver(LocalDate today) {
        return account.endedBefore(today) && card == null && balance.points() == 0;
    }
}
