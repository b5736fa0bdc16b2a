package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;

/** A long piece of work that was started from a page. Its report is what the same command would have printed. */
public record Job(
        String reference,
        JobType type,
        Answers arguments,
        JobState state,
        Instant startedAt,
        Phrase progress,
        Phrase report) {

    public Phrase title() {
        return Phrase.of("job." + type.code());
    }

    public boolean isUnconfirmed() {
        return state == JobState.UNCONFIRMED;
    }

    public Phrase status() {
        return Phrase.of("job", state);
    }

    /** Returns the CSS class that colours its status tag. */
    public String tone() {
        return switch (state) {
            case RUNNING, UNCONFIRMED -> "pending";
            case DONE -> "active";
            case FAILED, INTERRUPTED -> "overdue";
        };
    }

    public boolean isRunning() {
        return state == JobState.RUNNING;
    }

    public String path() {
        return pathOf(reference);
    }

    static String pathOf(String reference) {
        return "/staff/admin/jobs/" + reference;
    }
}
