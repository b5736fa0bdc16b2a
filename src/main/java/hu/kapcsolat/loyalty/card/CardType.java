package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.util.Optional;

public enum CardType {
    GOLD,
    PLATINUM,
    PREMIUM;

    /** Returns the card that an account is due: none without a level, Premium if unified, otherwise its level's. */
    public static Optional<CardType> dueTo(Account account, LevelHistory levels) {
        Level level = levels.of(account);
        if (level == Level.NONE) {
            return Optional.empty();
        }
        return Optional.of(account.isUnified() ? PREMIUM : of(level));
    }

    static CardType of(Level level) {
        return level == Level.PLATINUM ? PLATINUM : GOLD;
    }

    /** Whether its plastic comes without asking. */
    boolean isPosted() {
        return this != GOLD;
    }

    public String code() {
        return Names.code(this);
    }

    public Phrase label() {
        return Phrase.of("card", this);
    }
}
