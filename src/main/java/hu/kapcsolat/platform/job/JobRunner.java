package hu.kapcsolat.platform.job;

import static java.util.stream.Collectors.joining;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Hands the work that pages start to the scheduler, and saves its progress, so that any node can show how it is going. */
@Component
public class JobRunner {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    /** Work that is done must not be shown as interrupted because the database was away for a moment at its end. */
    private static final RetryTemplate PERSISTENTLY = new RetryTemplate(RetryPolicy.withMaxRetries(60));

    private final JobRepository repository;
    private final JobRecorder recorder;
    private final List<Work> works;
    private final ObjectProvider<Scheduler> scheduler;
    private final AuditTrail audit;
    private final Translator translator;
    private final TransactionRunner transactions;
    private final Today today;

    JobRunner(
            JobRepository repository,
            JobRecorder recorder,
            List<Work> works,
            ObjectProvider<Scheduler> scheduler,
            AuditTrail audit,
            Translator translator,
            TransactionRunner transactions,
            Today today) {
        this.repository = repository;
        this.recorder = recorder;
        this.works = works;
        this.scheduler = scheduler;
        this.audit = audit;
        this.translator = translator;
        this.transactions = transactions;
        this.today = today;
    }

    /** What a job's arguments say of how it was started. */
    record Start(Work.Mode startedAs, String startedBy) {}

    public ModelAndView start(Work work, Work.Mode mode, Answers arguments) {
        return start(References.next(mode == Work.Mode.TRIAL ? 'D' : 'J'), work, mode, arguments);
    }

    /** Starts the work unless it is under way or has been done under this reference, and goes to its page. */
    public ModelAndView start(String reference, Work work, Work.Mode mode, Answers arguments) {
        JobType type = work.typeOf(mode);
        transactions.run(() -> {
            if (repository.queue(
                    reference,
                    type,
                    arguments.with(new Start(mode, AuditTrail.currentActor().actorName())),
                    today.now())) {
                audit.record(
                        AuditAction.ADMINISTERED,
                        null,
                        type.code() + " " + reference + " " + describe(arguments)
                                + (mode == Work.Mode.FORCED ? " force" : ""));
                scheduler
                        .getObject()
                        .scheduleIfNotExists(TASK.instance(reference).scheduledTo(Instant.EPOCH));
                TransactionRunner.afterCommit(scheduler.getObject()::triggerCheckForDueExecutions);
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

    /** The scheduler calls this again if the node dies. The work is not repeated then, since what its starter saw may have changed. */
    void carryOut(String reference) {
        if (!repository.move(reference, JobState.QUEUED, JobState.RUNNING)) {
            repository.move(reference, JobState.RUNNING, JobState.INTERRUPTED);
            return;
        }
        Job job = get(reference);
        Start start = job.arguments().as(Start.class);
        Work work = works.stream()
                .filter(one -> one.typeOf(start.startedAs()).equals(job.type()))
                .findFirst()
                .orElseThrow();
        Attempt attempt = recorder.attempt(
                progressOf(reference),
                progress -> work.run(job.arguments(), start.startedAs(), start::startedBy, progress));
        PERSISTENTLY.invoke(() -> repository.finish(reference, attempt));
    }

    /** Saves at most a line a second, beside the work's own transaction, which would hide it until the end. */
    private Progress progressOf(String reference) {
        AtomicLong lastSecond = new AtomicLong();
        return new Progress() {
            @Override
            public void report(Phrase line) {}

            @Override
            public void update(Phrase line) {
                long second = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime());
                if (lastSecond.getAndSet(second) != second) {
                    transactions.aside(() -> repository.setProgress(reference, translator.inBothLanguages(line)));
                }
            }
        };
    }

    private static String describe(Answers arguments) {
        return arguments.values().entrySet().stream()
                .filter(one -> !one.getKey().matches("started_.*|" + DataVersion.ARGUMENT))
                .map(Map.Entry::getValue)
                .collect(joining(" "));
    }
}
