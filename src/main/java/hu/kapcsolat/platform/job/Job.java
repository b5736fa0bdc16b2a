package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;

/** One piece of work. Its report is what the command would have printed. */
public record Job(String reference, JobType task, JobState state, Instant startedAt, String progress, String report) {

    public Phrase title() {
        return Phrase.of("job", task);
    }

    public Phrase status() {
        return Phrase.of("job", state);
    }

    /** The colour of its tag. */
    public String tone() {
        return switch (state) {
            case RUNNING -> "pending";
            case DONE -> "active";
            case FAILED, INTERRUPTED -> "overdue";
        };
    }

    public boolean isRunning() {
        return state == JobState.RUNNING;
    }

    /** A dry run that found the files sound. */
    public boolean awaitsImport() {
        return task == JobType.DRY_RUN && state == JobState.DONE;
    }
}
