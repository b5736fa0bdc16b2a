package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.Optional;

/** Why a purchase or a reversal does not happen. */
public enum DeclineReason {
    UNKNOWN_CARD,
    CARD_BLOCKED,
    CARD_EXPIRED,
    IN_DEBT,
    ON_HOLD,
    TOO_FEW_POINTS,
    LEVEL_TOO_LOW,
    LIMIT_REACHED,
    SOLD_OUT,
    UNKNOWN_PURCHASE,
    ALREADY_REVERSED,
    MORE_THAN_SPENT;

    /** Returns what stands in the way of spending with the card today, whatever the sum. */
    public static Optional<DeclineReason> of(AccountCard accountCard, LevelHistory levels, LocalDate today) {
        if (accountCard.card().blocked()) {
            return Optional.of(CARD_BLOCKED);
        }
        return switch (SpendingEligibility.of(accountCard.account(), levels, today)) {
            case NO_LEVEL -> Optional.of(UNKNOWN_CARD);
            case IN_DEBT -> Optional.of(IN_DEBT);
            case ON_HOLD -> Optional.of(ON_HOLD);
            case ALLOWED -> accountCard.card().isExpiredOn(today) ? Optional.of(CARD_EXPIRED) : Optional.empty();
        };
    }

    public Phrase text() {
        return Phrase.of("decline", this);
    }
}
