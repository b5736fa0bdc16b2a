package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/** Does work in the caller's thread, and keeps what it reports in both languages. */
@Component
public class JobRecorder {
    private static final Logger LOG = LoggerFactory.getLogger(JobRecorder.class);

    private final JobRepository repository;
    private final Translator translator;
    private final Today today;

    JobRecorder(JobRepository repository, Translator translator, Today today) {
        this.repository = repository;
        this.translator = translator;
        this.today = today;
    }

    /** Lists the work as a job once it has ended. A failure is thrown on. */
    public void record(JobType type, Answers arguments, Progress watcher, Consumer<Progress> work) {
        Attempt attempt = attempt(watcher, work);
        repository.save(References.next('J'), type, arguments, attempt.state(), attempt);
        if (attempt.failure() != null) {
            throw attempt.failure();
        }
    }

    /** Stores nothing. Only the loss of the database is thrown, since the outcome could not be saved then. */
    public Attempt attempt(Progress watcher, Consumer<Progress> work) {
        Instant startedAt = today.now();
        JobLog log = new JobLog(translator, watcher);
        try {
            work.accept(log);
            return new Attempt(startedAt, log.text(), null);
        } catch (RuntimeException failure) {
            if (!(failure instanceof RefusalException) && SqlFailures.isUnavailable(failure)) {
                throw failure;
            }
            log(failure);
            log.add(Attempt.reasonFor(failure));
            return new Attempt(startedAt, log.text(), failure);
        }
    }

    /** A full disk needs no stack trace. */
    public static void log(RuntimeException failure) {
        if (failure instanceof UncheckedIOException) {
            LOG.error("Work has failed: {}", failure.getMessage());
        } else if (SqlFailures.isDiskFull(failure)) {
            LOG.error(
                    "Work has failed: {}",
                    NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        } else if (!(failure instanceof RefusalException)) {
            LOG.error("Work has failed.", failure);
        }
    }
}
