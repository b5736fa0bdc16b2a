package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.concurrent.WorkerPool;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * How a close is run. With {@code force}, it goes on although a month's charges look incomplete, or its replay would take much.
 *
 * @param cutOver the last month that an earlier system credited, which is stated with the first close
 */
public record CloseOptions(
        boolean dryRun,
        boolean force,
        int workers,
        @Nullable YearMonth cutOver) {
    /** Each worker takes a connection, and a portal that runs a close has ten. */
    public static final int MOST_WORKERS = 8;

    public CloseOptions(boolean dryRun, boolean force) {
        this(dryRun, force, WorkerPool.USUAL_WORKERS, null);
    }
}
