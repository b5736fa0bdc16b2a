package hu.kapcsolat.feed.feedtype;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.repair.ChunkRepairer;
import hu.kapcsolat.loyalty.repair.PointSharingFinder;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.time.MonthRange;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Books what the staged {@code levels} and {@code points} rows change, by replaying their customers. Those that no close
 * has worked on are replayed at once. For the others it is a change to the past like any other, and waits in the queue.
 */
@Component
class OpeningStateImporter {

    private final StagingRepository staging;
    private final StagedOpeningRepository staged;
    private final ClosedMonthRepository closedMonths;
    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final ChunkRepairer repairer;

    OpeningStateImporter(
            StagingRepository staging,
            StagedOpeningRepository staged,
            ClosedMonthRepository closedMonths,
            CustomerRepository customers,
            PointSharingFinder sharers,
            ChunkRepairer repairer) {
        this.staging = staging;
        this.staged = staged;
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.sharers = sharers;
        this.repairer = repairer;
    }

    void beforeStoringLevels() {
        staged.markChangedCards();
        closedMonths.finished().ifPresent(staged::dateLateLevels);
    }

    void afterRemovingLevels() {
        staged.forgetLateLevels();
        book();
    }

    void afterChangingPoints() {
        closedMonths.finished().ifPresent(months -> staged.dateLatePoints(months.first()));
        book();
    }

    void book() {
        Optional<MonthRange> closed = closedMonths.finished();

        staging.forEachChunk("customer_id", chunk -> {
            CustomerIds ids = customers.lockWidened(chunk, sharers::widenThroughHistory);
            CustomerIds untouched =
                    closed.isEmpty() ? ids : ids.minus(sharers.widenThroughHistory(staged.findWorkedOn(ids)));
            if (!untouched.isEmpty()) {
                repairer.open(untouched);
            }
        });
    }
}
