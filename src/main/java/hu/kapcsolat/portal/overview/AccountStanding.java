package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.redemption.StandingOrderState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one account stands today. */
record AccountStanding(
        Account account,
        Balance balance,
        @Nullable AccountCard card,
        SpendingEligibility spending,
        StandingOrderState standingOrder,
        List<LevelOutlook> outlooks) {

    public boolean isFrozen() {
        return spending == SpendingEligibility.NO_LEVEL && balance.points() > 0;
    }

    /** Whether it has a card although its bills bring no points. */
    public boolean earnsNothing() {
        return card != null && account.units().stream().noneMatch(Unit::canEarn);
    }

    /** Whether its contracts have ended and it holds nothing, so that the overview leaves it out. */
    boolean isOver(LocalDate today) {
        return account.endedBefore(today) && card == null && balance.points() == 0;
    }

    /** Whether its expiring points will become a bill credit by themselves. */
    boolean losesNothing() {
        return standingOrder.isPlaced()
                && spending.isAllowed()
                && card != null
                && !card.card().blocked();
    }
}
