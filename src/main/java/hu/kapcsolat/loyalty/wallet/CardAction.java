package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.platform.text.Names;

/** What a holder can do to their card besides changing its PIN. */
enum CardAction {
    BLOCK,
    REPLACE,
    PLASTIC;

    boolean isOpenTo(Card card) {
        return switch (this) {
            case BLOCK -> !card.blocked();
            case REPLACE -> true;
            case PLASTIC -> !card.blocked() && !card.plastic();
        };
    }

    public String code() {
        return Names.code(this);
    }
}
