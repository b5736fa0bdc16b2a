package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.ConfirmationNeededException;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How a piece of work went. Its report ends with the reason, if it failed. */
public record Attempt(
        Instant startedAt, BilingualText report, @Nullable RuntimeException failure) {

    public JobState state() {
        if (failure == null) {
            return JobState.DONE;
        }
        return failure instanceof ConfirmationNeededException ? JobState.UNCONFIRMED : JobState.FAILED;
    }

    /** Puts a failure into words for the operator. */
    public static Phrase reasonFor(Throwable failure) {
        if (failure instanceof RefusalException refusal) {
            return refusal.reason();
        }
        if (SqlFailures.isDiskFull(failure)) {
            return Phrase.of("job.disk-full");
        }
        return failure instanceof UncheckedIOException io
                ? Phrase.of("job.file", String.valueOf(io.getCause()))
                : Phrase.of("job.crashed");
    }
}
