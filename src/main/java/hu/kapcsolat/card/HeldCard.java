package hu.kapcsolat.card;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.Levels;
import java.util.Optional;

/** A card with what is printed on it besides its own data. */
public record HeldCard(Card card, Account account, Level level) {

    public static Optional<HeldCard> of(Account account, Wallet wallet, Levels levels) {
        return wallet.of(account, levels).map(card -> new HeldCard(card, account, levels.of(account)));
    }

    public String holder() {
        return account.lead().customer().name();
    }
}
