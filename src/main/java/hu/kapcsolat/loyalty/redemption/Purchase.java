package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What points are to buy. A till's title is its partner's name, and an offer may be for one contract. */
public record Purchase(
        RedemptionType type,
        long points,
        Phrase title,
        @Nullable String offerId,
        @Nullable PartnerId partnerId,
        @Nullable Contract forContract,
        Handover handover) {
    public Purchase(
            RedemptionType type, long points, Phrase title, @Nullable String offerId, @Nullable PartnerId partnerId) {
        this(type, points, title, offerId, partnerId, null, Handover.NONE);
    }

    static Purchase billCredit(long points) {
        return new Purchase(RedemptionType.BILL_CREDIT, points, Phrase.of("rewards.bill-credit"), null, null);
    }

    Purchase with(Handover how) {
        return new Purchase(type, points, title, offerId, partnerId, forContract, how);
    }

    Purchase meantFor(Contract contract) {
        return new Purchase(type, points, title, offerId, partnerId, contract, handover);
    }

    /** The title is kept for good, so only these words name the contract's number. */
    Phrase inWords() {
        return forContract == null ? title : Phrase.of("format.comma", title, forContract.label());
    }

    Optional<DeclineReason> obstacleFor(Account account) {
        return type == RedemptionType.BILL_CREDIT && !account.hasBills()
                ? Optional.of(DeclineReason.NO_BILL)
                : Optional.empty();
    }

    public static Purchase atTill(long points, PartnerId partnerId, String partnerName) {
        return new Purchase(RedemptionType.TILL, points, Phrase.text(partnerName), null, partnerId);
    }
}
