package hu.kapcsolat.operations.exchange;

import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that has not gone in: it waits in {@code in/}, or was refused and lies in {@code failed/}. Its job has the report. */
record Batch(Job job, Arrival file) {
    static final JobType JOB = new JobType("delivery");

    /**
     * What a batch's job keeps.
     *
     * @param arrivedAt when its last file came
     * @param questioned whether it was refused only until a person confirms it
     * @param waitingSince when it was first found to need another file
     * @param triedOn the state of things in which it was last tried
     */
    record Facts(
            String files,
            Instant arrivedAt,
            int faults,
            boolean questioned,
            @Nullable Instant waitingSince,
            @Nullable String triedOn) {}

    Facts facts() {
        return job.arguments().as(Facts.class);
    }

    boolean isWaiting() {
        return job.state() == JobState.WAITING;
    }

    /** Whether it may still go in as it is, so that a later file with the same rows must not overtake it. */
    boolean keepsItsTurn() {
        return job.state() != JobState.FAILED;
    }

    /**
     * Whether later files have taken its place. They must have all its rows, but for as many as it had faults. They must also share a row
     * with it, or else be named after it.
     */
    boolean isReplacedBy(List<Arrival> later, Fingerprints theirKeys, Fingerprints ownKeys) {
        long shared = ownKeys.countIn(theirKeys);
        return ownKeys.size() - shared <= facts().faults()
                && (shared > 0 || later.stream().anyMatch(one -> one.stem().startsWith(file.stem())));
    }
}
