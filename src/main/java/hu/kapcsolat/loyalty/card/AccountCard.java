package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import java.util.Optional;

/** A card with what is printed on it besides its own data. */
public record AccountCard(Card card, Account account, Level level) {

    public static Optional<AccountCard> of(Account account, ActiveCards wallet, LevelHistory levels) {
        return wallet.of(account, levels).map(card -> new AccountCard(card, account, levels.of(account)));
    }

    public String holder() {
        return account.lead().customer().name();
    }
}
