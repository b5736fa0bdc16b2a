package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import java.util.Optional;

/** A card with the account that it belongs to and that account's level. */
public record AccountCard(Card card, Account account, Level level) {

    public static Optional<AccountCard> of(Account account, ActiveCards activeCards, LevelHistory levels) {
        return activeCards.of(account, levels).map(card -> new AccountCard(card, account, levels.of(account)));
    }

    public String holder() {
        return account.cardHolder().orElseThrow().customer().name();
    }
}
