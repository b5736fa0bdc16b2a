package hu.kapcsolat.loyalty.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Decides which lots pay for a debit, and which get a return. */
final class LotAllocator {

    private LotAllocator() {}

    /** Takes as many of the points as there are, from the lots in their order. */
    static List<LotMovement> take(List<Lot> lots, long points) {
        List<LotMovement> draws = new ArrayList<>();
        long wanted = points;
        for (Lot lot : lots) {
            long taken = Math.min(wanted, lot.remaining());
            wanted -= taken;
            if (taken > 0) {
                draws.add(new LotMovement(lot, -taken));
            }
        }
        return draws;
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
}
