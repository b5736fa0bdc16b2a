package hu.kapcsolat.job;

import hu.kapcsolat.platform.Phrase;
import java.time.Instant;

/** One piece of work. Its report is what the command would have printed. */
public record Job(String reference, Task task, State state, Instant startedAt, String progress, String report) {
    public enum Task {
        DRY_RUN,
        IMPORT,
        TRIAL_CLOSE,
        CLOSE
    }

    public enum State {
        RUNNING,
        DONE,
        FAILED,
        INTERRUPTED
    }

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
        return state == State.RUNNING;
    }

    /** A dry run that found the files sound. */
    public boolean awaitsImport() {
        return task == Task.DRY_RUN && state == State.DONE;
    }
}
