package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.util.List;
import org.springframework.stereotype.Component;

/** Finds what an import can do, but rarely should: it would lose values that only the old rows have. */
@Component
public class SlipFinder {

    private static final int FEWEST_CLEARED = 3;
    private static final int MOST_PERCENT_CLEARED = 5;

    private final SlipRepository staged;

    SlipFinder(SlipRepository staged) {
        this.staged = staged;
    }

    /** Returns the charges that would take the place of another bill: one staged before them, or else a stored one. */
    public List<RowFinding> replacedBills(FeedLayout layout, boolean amongStaged) {
        return layout.type() == FeedType.CHARGES ? staged.findReplacedBills(amongStaged) : List.of();
    }

    public boolean clearsTooMany(FeedLayout layout, StagingRepository.ColumnChange change) {
        long harmlessAmong = change.cleared() * 100 / MOST_PERCENT_CLEARED;
        return change.cleared() >= FEWEST_CLEARED
                && staged.countStoredValues(layout, change.column(), harmlessAmong) < harmlessAmong;
    }

    /** Counts the stored rows that a table would change. The unchanged rows must have been dropped. */
    public long rowsChangedBy(FeedLayout layout, int table) {
        return staged.countChangedBy(layout, table);
    }
}
