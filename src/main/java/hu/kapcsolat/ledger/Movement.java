package hu.kapcsolat.ledger;

import java.util.List;

/** Points taken from a lot (negative) or put into it. */
public record Movement(Lot lot, long points) {
    public static long total(List<Movement> movements) {
        return movements.stream().mapToLong(Movement::points).sum();
    }
}
