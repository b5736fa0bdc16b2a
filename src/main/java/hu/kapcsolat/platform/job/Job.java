package hu.kapcsolat.platform.job;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.util.function.UnaryOperator;

/** A long piece of work, whether a page, a command or the schedule started it. Its report is what the same command would have printed. */
public record Job(
        String reference,
        JobType type,
        Answers arguments,
        JobState state,
        Instant startedAt,
        Phrase progress,
        BilingualText output) {
    private static final int GIST_LINES = 6;

    public Phrase title() {
        return Phrase.of("job." + type.code());
    }

    /** Returns the start of its report. */
    public Phrase gist() {
        UnaryOperator<String> start = text -> text.lines().limit(GIST_LINES).collect(joining("\n"))
                + (text.lines().count() > GIST_LINES ? "\n…" : "");
        return Phrase.bilingual(start.apply(output.en()), start.apply(output.hu()));
    }

    public Phrase report() {
        return output.phrase();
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
            case QUEUED, RUNNING, WAITING, UNCONFIRMED -> "pending";
            case DONE -> "active";
            case SETTLED -> "";
            case FAILED, INTERRUPTED -> "overdue";
        };
    }

    public boolean isRunning() {
        return state == JobState.QUEUED || state == JobState.RUNNING;
    }

    public String path() {
        return pathOf(reference);
    }

    public static String pathOf(String reference) {
        return "/staff/admin/jobs/" + reference;
    }
}
