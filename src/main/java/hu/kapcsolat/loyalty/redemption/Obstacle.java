package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.i18n.Phrase;

/** Why a subscriber cannot have something now, and where they can do something about it. */
record Obstacle(Phrase text, String link, Phrase action) {
    static Obstacle of(DeclineReason reason, AccountCard accountCard) {
        Phrase text = reason.text();
        return switch (reason) {
            case CARD_BLOCKED ->
                new Obstacle(text, "/cards/" + accountCard.card().id() + "/replace", Phrase.of("card-action.replace"));
            case CARD_EXPIRED, UNKNOWN_CARD -> new Obstacle(text, "/cards", Phrase.of("cards.title"));
            case IN_DEBT -> new Obstacle(text, "/bills", Phrase.of("debt.see"));
            case ON_HOLD -> new Obstacle(text, "/services", Phrase.of("rewards.see-hold"));
            case LEVEL_TOO_LOW -> new Obstacle(text, "/#levels", Phrase.of("rewards.see-level"));
            default -> seeOthers(text, accountCard);
        };
    }

    static Obstacle seeOthers(Phrase text, AccountCard accountCard) {
        return new Obstacle(text, RewardLinks.rewardsOf(accountCard.account()), Phrase.of("rewards.see-others"));
    }
}
