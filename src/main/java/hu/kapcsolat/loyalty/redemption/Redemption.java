package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.money.Forints;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A purchase, or the reversal of one, whose points and forints are then negative.
 * @param unit the unit whose bill it goes on
 * @param reverses the reference of the purchase that it reverses
 * @param forContract the one that an offer was bought for
 * @param title what the statement calls it
 */
record Redemption(
        String reference,
        RedemptionType type,
        UnitId unit,
        long points,
        Forints forints,
        @Nullable String offerId,
        @Nullable PartnerId partnerId,
        @Nullable String reverses,
        @Nullable ContractId forContract,
        BilingualText title,
        LocalDate bookedOn,
        Handover handover) {

    /** Returns the reversal of some of its points, at the forints a point that it had. */
    Redemption reversal(String newReference, long returned, LocalDate day) {
        return new Redemption(
                newReference,
                RedemptionType.REVERSAL,
                unit,
                -returned,
                new Forints(-returned * (forints.value() / points)),
                null,
                partnerId,
                reference,
                null,
                title,
                day,
                Handover.NONE);
    }
}
