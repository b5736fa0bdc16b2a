package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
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
    NO_BILL,
    UNKNOWN_PURCHASE,
    ALREADY_REVERSED,
    MORE_THAN_SPENT;

    /** Returns what stands in the way of spending with the card today, whatever the sum. */
    public static Optional<DeclineReason> of(AccountCard accountCard) {
        AccountStanding standing = accountCard.standing();
        // The account's replay would write off whatever it spent meanwhile.
        return standing.endedInAClosedMonth()
                ? Optional.of(UNKNOWN_CARD)
                : of(
                        accountCard.card(),
                        standing.account(),
                        standing.household().levels(),
                        standing.household().today());
    }

    public static Optional<DeclineReason> of(Card card, Account account, LevelHistory levels, LocalDate day) {
        if (card.blocked()) {
            return Optional.of(CARD_BLOCKED);
        }
        return switch (SpendingEligibility.of(account, levels, day)) {
            case NO_LEVEL -> Optional.of(UNKNOWN_CARD);
            case IN_DEBT -> Optional.of(IN_DEBT);
            case ON_HOLD -> Optional.of(ON_HOLD);
            case ALLOWED -> card.isExpiredOn(day) ? Optional.of(CARD_EXPIRED) : Optional.empty();
        };
    }

    public Phrase text() {
        return Phrase.of("decline", this);
    }
}
