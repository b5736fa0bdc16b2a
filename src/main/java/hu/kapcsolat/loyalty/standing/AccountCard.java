package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.level.Level;

/** A card, with the standing of the account that it belongs to. */
public record AccountCard(Card card, AccountStanding standing) {

    public Account account() {
        return standing.account();
    }

    public Level level() {
        return standing.level();
    }

    public long points() {
        return standing.balance().points();
    }
}
