package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.loyalty.level.Level;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An offer that is on sale, as it stands.
 *
 * @param picture null unless the offer's picture has been uploaded
 */
public record ShelvedOffer(
        RewardOffer offer,
        int sold,
        int codesLeft,
        @Nullable String picture) {
    /** Returns null if the stock has no limit. */
    public @Nullable Integer left() {
        Integer stock = offer.stock();
        int unsold = stock == null ? Integer.MAX_VALUE : Math.max(0, stock - sold);
        if (offer.hasCodes()) {
            return Math.min(unsold, codesLeft);
        }
        return stock == null ? null : unsold;
    }

    /** Returns what keeps an account of that level, which has made these purchases, from having it at any price. */
    Optional<DeclineReason> obstacle(Level level, List<Redemption> purchases) {
        Integer limit = offer.perAccount();
        if (limit != null
                && purchases.stream()
                                .filter(one -> offer.id().equalsIgnoreCase(one.offerId())
                                        && purchases.stream()
                                                .noneMatch(refund ->
                                                        one.reference().equals(refund.reverses())))
                                .count()
                        >= limit) {
            return Optional.of(DeclineReason.LIMIT_REACHED);
        }
        if (Objects.equals(left(), 0)) {
            return Optional.of(DeclineReason.SOLD_OUT);
        }
        return offer.level().isAbove(level) ? Optional.of(DeclineReason.LEVEL_TOO_LOW) : Optional.empty();
    }

    /** Whether it came on sale after the day, and a card of that level can have it. */
    public boolean isNewFor(Level level, LocalDate since) {
        return offer.firstDay().isAfter(since) && obstacle(level, List.of()).isEmpty();
    }
}
