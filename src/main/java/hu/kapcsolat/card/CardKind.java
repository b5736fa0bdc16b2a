package hu.kapcsolat.card;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import java.util.Optional;

public enum CardKind {
    GOLD,
    PLATINUM,
    PREMIUM;

    /** The card that an account is due: none without a level, Premium if unified, otherwise its level's. */
    public static Optional<CardKind> dueTo(Account account, Levels levels) {
        Level level = levels.of(account);
        if (level == Level.NONE) {
            return Optional.empty();
        }
        return Optional.of(account.isUnified() ? PREMIUM : of(level));
    }

    static CardKind of(Level level) {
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
