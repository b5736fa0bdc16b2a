package hu.kapcsolat.feed.importing;

import hu.kapcsolat.platform.job.Work;

/**
 * How an import is run.
 * @param strict any notice refuses it
 * @param complete the files hold all of their feeds' rows, so those that they lack are named
 * @param force what looks like a costly slip is meant
 */
public record ImportOptions(boolean dryRun, boolean strict, boolean complete, boolean force) {
    public static final ImportOptions USUAL = new ImportOptions(false, false, false, false);
    public static final ImportOptions FORCED = new ImportOptions(false, false, false, true);
    public static final ImportOptions DRY_RUN = new ImportOptions(true, false, false, false);

    public static ImportOptions of(Work.Mode mode) {
        return switch (mode) {
            case TRIAL -> DRY_RUN;
            case REAL -> USUAL;
            case FORCED -> FORCED;
        };
    }
}
