package hu.kapcsolat.redemption;

import hu.kapcsolat.platform.Phrase;
import org.jspecify.annotations.Nullable;

/** What points are to buy. A till's title is its partner's name. */
public record Purchase(
        Kind kind,
        long points,
        Phrase title,
        @Nullable String offerId,
        @Nullable String partnerId) {

    public enum Kind {
        BILL_CREDIT,
        OFFER,
        TILL,
        REVERSAL
    }

    static Purchase billCredit(long points) {
        return new Purchase(Kind.BILL_CREDIT, points, Phrase.of("rewards.bill-credit"), null, null);
    }

    public static Purchase atTill(long points, String partnerId, String partnerName) {
        return new Purchase(Kind.TILL, points, Phrase.text(partnerName), null, partnerId);
    }
}
