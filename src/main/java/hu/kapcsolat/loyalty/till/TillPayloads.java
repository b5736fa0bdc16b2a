package hu.kapcsolat.loyalty.till;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The API's JSON bodies. Those that hold a secret print nothing of it. */
final class TillPayloads {
    private TillPayloads() {}

    record CardQuery(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String cardNumber,

            @Nullable String pin) {
        @Override
        public String toString() {
            return "CardQuery";
        }
    }

    /** The balance is told only to a till that has the PIN. */
    record CardStatus(
            String card,
            String expires,
            boolean canSpend,
            @Nullable String reason,
            @Nullable Long balance,
            int purchaseLimit) {}

    /**
     * A purchase has either {@code cardNumber} and {@code pin}, or a home customer's {@code customerId} and {@code
     * password}.
     */
    record PurchaseRequest(
            @Nullable String cardNumber,
            @Nullable String pin,
            @Nullable String customerId,
            @Nullable String password,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, minimum = "1") @Nullable
            Long points) {
        @Override
        public String toString() {
            return "PurchaseRequest";
        }
    }

    record PurchaseReceipt(String reference, long points, long balance) {}

    /** A reversal without {@code points} gives back the whole purchase. */
    record ReversalRequest(@Nullable Long points) {}

    record ReturnRequest(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, minimum = "1") @Nullable
            Long points) {}

    record ReversalReceipt(String reference, String reverses, long points, long expiredPoints) {}
}
