package hu.kapcsolat.loyalty.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A working copy of an account's lots, to draw on several times before anything is posted. */
final class LotAllocator {
    private final Map<EntryId, Lot> lots = new LinkedHashMap<>();
    private final Map<EntryId, Long> left = new HashMap<>();

    /** In the order to draw on them. */
    LotAllocator(List<Lot> lots) {
        lots.forEach(lot -> this.lots.put(lot.id(), lot));
        lots.forEach(lot -> left.put(lot.id(), lot.remaining()));
    }

    /** As much of the points as the lot has. */
    LotMovement drawFrom(Lot lot, long points) {
        long taken = Math.min(points, left.getOrDefault(lot.id(), 0L));
        left.merge(lot.id(), -taken, Long::sum);
        return new LotMovement(lot, -taken);
    }

    /** As much of the points as there is, soonest to expire first. */
    List<LotMovement> draw(long points) {
        List<LotMovement> movements = new ArrayList<>();
        long wanted = points;
        for (Lot lot : lots.values()) {
            LotMovement movement = drawFrom(lot, wanted);
            wanted += movement.points();
            if (movement.points() != 0) {
                movements.add(movement);
            }
        }
        return movements;
    }
}
