package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import org.springframework.stereotype.Component;

/** Finds the closed months that have lost all their bills, which is nearly always an undo or a removal that went too far. */
@Component
public class LostBillFinder {

    private final ClosedMonthRepository closedMonths;
    private final ChargeRepository charges;
    private final ScoreRepository scores;

    LostBillFinder(ClosedMonthRepository closedMonths, ChargeRepository charges, ScoreRepository scores) {
        this.closedMonths = closedMonths;
        this.charges = charges;
        this.scores = scores;
    }

    /** Describes each of them. One whose scores a repair has taken back has been confirmed, and is left out. */
    public List<Phrase> find() {
        return closedMonths.finished().stream()
                .flatMap(closed -> closed.each().stream())
                .filter(month -> !charges.existFor(month) && scores.anyAboveZeroIn(month))
                .map(month -> Phrase.of("repair.lost-bills", month.toString()))
                .toList();
    }
}
