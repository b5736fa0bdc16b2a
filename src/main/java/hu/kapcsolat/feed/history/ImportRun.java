package hu.kapcsolat.feed.history;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code import}, other than a dry run.
 * @param closedThrough the last month that was closed when it ran
 */
public record ImportRun(
        int id,
        ImportKind kind,
        ImportState state,
        Instant startedAt,
        String files,
        long changedRows,
        @Nullable YearMonth closedThrough) {
    public Phrase title() {
        return Phrase.of("import.kind", kind, Integer.toString(id), files);
    }

    public Phrase outcome() {
        return Phrase.of("import.state", state, changedRows);
    }
}
