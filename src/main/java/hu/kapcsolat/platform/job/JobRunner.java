package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.ConfirmationNeededException;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Runs long work in the background and saves its progress, so that any node can show how it is going. */
@Component
public class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** How often to try saving a job's outcome while the database is down. */
    private static final int MOST_FAILED_SAVES = 60;

    private final JobRepository repository;
    private final AuditTrail audit;
    private final Translator translator;
    private final TransactionRunner transactions;

    JobRunner(JobRepository repository, AuditTrail audit, Translator translator, TransactionRunner transactions) {
        this.translator = translator;
        this.repository = repository;
        this.audit = audit;
        this.transactions = transactions;
    }

    public ModelAndView start(JobType type, String detail, Consumer<Progress> work) {
        return start(References.next('J'), type, detail, Answers.NONE, work);
    }

    /** Starts the work unless it is running or has been done under this reference, and goes to its page. */
    public ModelAndView start(
            String reference, JobType type, String detail, Answers arguments, Consumer<Progress> work) {
        transactions.run(() -> {
            if (repository.begin(reference, type, arguments)) {
                audit.record(AuditAction.ADMINISTERED, null, type.code() + " " + reference + " " + detail);
                JobLog log = new JobLog(translator);
                FutureTask<JobState> running = new FutureTask<>(() -> run(reference, work, log));
                TransactionRunner.afterCommit(() -> {
                    inBackground(running);
                    inBackground(() -> follow(reference, running, log));
                });
            }
        });
        return Pages.redirect(Job.pathOf(reference));
    }

    public Job get(String reference) {
        if (!References.isWellFormed(reference)) {
            throw new NotFoundException();
        }
        return repository.find(reference).orElseThrow(NotFoundException::new);
    }

    private static JobState run(String reference, Consumer<Progress> work, JobLog log) {
        try {
            work.accept(log);
            return JobState.DONE;
        } catch (ConfirmationNeededException question) {
            log.report(question.reason());
            return JobState.UNCONFIRMED;
        } catch (RefusalException refusal) {
            LOG.warn("Job {} was refused: {}", reference, refusal.getMessage());
            log.report(refusal.reason());
        } catch (RuntimeException | Error failure) {
            LOG.error("Job {} failed.", reference, failure);
            log.report(Phrase.of("job.crashed"));
        }
        return JobState.FAILED;
    }

    /**
     * Saves the job's progress each second. It needs a thread of its own, because the work's transaction would hide
     * what it wrote until the end.
     */
    private void follow(String reference, Future<JobState> running, JobLog log) {
        int failedSaves = 0;
        while (failedSaves < MOST_FAILED_SAVES) {
            JobState state = stateAfterASecond(running);
            try {
                repository.update(reference, state, log.progress(), log.text());
                if (state != JobState.RUNNING) {
                    return;
                }
            } catch (DataAccessException away) {
                LOG.warn(
                        "The progress of job {} could not be saved: {}",
                        reference,
                        away.getMostSpecificCause().toString());
                failedSaves += state == JobState.RUNNING ? 0 : 1;
            }
        }
    }

    private static JobState stateAfterASecond(Future<JobState> running) {
        try {
            return running.get(1, TimeUnit.SECONDS);
        } catch (TimeoutException stillRunning) {
            return JobState.RUNNING;
        } catch (InterruptedException | ExecutionException e) {
            return JobState.INTERRUPTED;
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "job");
        thread.setDaemon(true);
        thread.start();
    }
}
