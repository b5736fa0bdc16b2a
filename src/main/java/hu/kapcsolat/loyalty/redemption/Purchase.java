package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/** What points are to buy. A till's title is its partner's name. */
public record Purchase(
        RedemptionType type,
        long points,
        Phrase title,
        @Nullable String offerId,
        @Nullable PartnerId partnerId) {

    static Purchase billCredit(long points) {
        return new Purchase(RedemptionType.BILL_CREDIT, points, Phrase.of("rewards.bill-credit"), null, null);
    }

    public static Purchase atTill(long points, PartnerId partnerId, String partnerName) {
        return new Purchase(RedemptionType.TILL, points, Phrase.text(partnerName), null, partnerId);
    }
}
