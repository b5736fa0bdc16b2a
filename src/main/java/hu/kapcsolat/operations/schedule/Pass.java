package hu.kapcsolat.operations.schedule;

import hu.kapcsolat.platform.Progress;

/**
 * One time through the timed work.
 *
 * @param asked whether {@code run} started it, so that it waits for nothing that can be done now
 */
record Pass(boolean asked, Progress progress) {
    static final Pass SCHEDULED = new Pass(false, Progress.SILENT);
}
