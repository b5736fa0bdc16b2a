package hu.kapcsolat.loyalty.ledger;

import java.util.List;

/** Points taken from a lot (negative) or put into it. */
public record LotMovement(Lot lot, long points) {
    public static long total(List<LotMovement> movements) {
        return movements.stream().mapToLong(LotMovement::points).sum();
    }
}
