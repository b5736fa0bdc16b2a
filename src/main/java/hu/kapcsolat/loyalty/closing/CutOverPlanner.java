package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.repair.OpeningStateRepository;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Settles the cut-over month, which is the last one that an earlier system credited. The opening points already hold what
 * the bills through it earned, so a first close that credited those again would pay twice.
 */
@Component
public class CutOverPlanner {

    private static final int LOTS_OF_A_MONTHLY_RUN = 20;

    private final ClosedMonthRepository closedMonths;
    private final OpeningStateRepository openingPoints;
    private final ChargeRepository charges;
    private final Today today;
    private final BatchLock batchLock;
    private final RepairQueueRepository repairQueue;

    CutOverPlanner(
            ClosedMonthRepository closedMonths,
            OpeningStateRepository openingPoints,
            ChargeRepository charges,
            Today today,
            BatchLock batchLock,
            RepairQueueRepository repairQueue) {
        this.closedMonths = closedMonths;
        this.openingPoints = openingPoints;
        this.charges = charges;
        this.today = today;
        this.batchLock = batchLock;
        this.repairQueue = repairQueue;
    }

    /** Returns the month that the opening points suggest, if the first close is still to come and needs one. */
    public Optional<YearMonth> suggested() {
        if (closedMonths.anyBegun()) {
            return Optional.empty();
        }
        return openingPoints
                .latestCredit()
                .filter(latest -> charges.earliestMonth()
                        .filter(first -> latest.day().isAfter(first.atDay(1)))
                        .isPresent())
                .map(OpeningStateRepository.LatestCredit::month);
    }

    /** Returns the cut-over month that this close goes by, if there is one, or refuses. */
    @Nullable
    YearMonth settle(CloseOptions options) {
        YearMonth stated = options.cutOver();
        if (closedMonths.anyBegun()) {
            YearMonth stored = closedMonths.cutOver().orElse(null);
            if (stated == null || stated.equals(stored)) {
                return stored;
            }
            if (stored != null) {
                throw new RefusalException(Phrase.of("close.cut-over.other", stored.toString()));
            }
            // Opening points that were forgotten at the first close may show that it needed one.
            if (!options.force()
                    || options.dryRun()
                    || openingPoints
                            .latestCredit()
                            .filter(latest -> latest.month().equals(stated))
                            .isEmpty()) {
                throw new RefusalException(Phrase.of("close.cut-over.late"));
            }
        }
        YearMonth suggested = suggested().orElse(null);
        if (stated == null && suggested != null) {
            throw new RefusalException(Phrase.of("close.cut-over.needed", suggested.toString()));
        }
        if (stated != null && !stated.isBefore(today.month())) {
            throw new RefusalException(Phrase.of("close.cut-over.not-over", stated.toString()));
        }
        if (stated != null && suggested != null && isUnlikely(stated, suggested) && !options.force()) {
            throw new RefusalException(Phrase.of("close.cut-over.unlikely", stated.toString(), suggested.toString()));
        }
        return stated;
    }

    /** Stores a cut-over that is stated after the first close, and queues every account, since each month's credit may change. */
    void restate(CloseOptions options) {
        YearMonth stated = options.cutOver();
        if (stated != null && closedMonths.anyBegun() && closedMonths.cutOver().isEmpty()) {
            batchLock.betweenCloses(() -> {
                closedMonths.setCutOver(stated);
                repairQueue.addAll();
                return stated;
            });
        }
    }

    /** Too early a month credits twice, and too late a one never. A few lots do not show where the earlier system stopped. */
    private boolean isUnlikely(YearMonth stated, YearMonth suggested) {
        return stated.isBefore(suggested)
                || (stated.isAfter(suggested)
                        && openingPoints.latestCredit().orElseThrow().lots() >= LOTS_OF_A_MONTHLY_RUN);
    }
}
