package hu.kapcsolat.loyalty.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decides which lots pay for a debit. It keeps count of what is left, so that several debits can be planned before any
 * is posted.
 */
final class LotAllocator {
    private final Map<EntryId, Lot> lots = new LinkedHashMap<>();
    private final Map<EntryId, Long> left = new HashMap<>();

    /** The lots must be in the order that they are to be drawn on. */
    LotAllocator(List<Lot> lots) {
        lots.forEach(lot -> this.lots.put(lot.id(), lot));
        lots.forEach(lot -> left.put(lot.id(), lot.remaining()));
    }

    /** Returns which lots get so many points back, of those that a purchase drew and has not returned. The last to expire gets them first. */
    static List<LotMovement> giveBack(List<LotMovement> draws, long points) {
        SortedMap<Lot, Long> drawn = new TreeMap<>(Lots.SOONEST_FIRST.reversed());
        draws.forEach(draw -> drawn.merge(draw.lot(), -draw.points(), Long::sum));
        List<LotMovement> returned = new ArrayList<>();
        drawn.forEach((lot, taken) ->
                returned.add(new LotMovement(lot, Math.min(taken, points - LotMovement.total(returned)))));
        return returned;
    }

    /** Takes as many of the points as this lot has. */
    LotMovement allocateFrom(Lot lot, long points) {
        long taken = Math.min(points, left.getOrDefault(lot.id(), 0L));
        left.merge(lot.id(), -taken, Long::sum);
        return new LotMovement(lot, -taken);
    }

    /** Takes as many of the points as there are, soonest to expire first. */
    List<LotMovement> allocate(long points) {
        List<LotMovement> movements = new ArrayList<>();
        long wanted = points;
        for (Lot lot : lots.values()) {
            LotMovement movement = allocateFrom(lot, wanted);
            wanted += movement.points();
            if (movement.points() != 0) {
                movements.add(movement);
            }
        }
        return movements;
    }
}
