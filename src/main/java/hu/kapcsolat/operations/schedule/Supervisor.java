package hu.kapcsolat.operations.schedule;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.Attempt;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs timed work so that its failure stops nothing else, and is on the list of problems until it has succeeded. */
@Component
class Supervisor {
    private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);

    /** Heavy work that has failed rests this long, unless its data changes or somebody asks. */
    private static final Duration REST = Duration.ofMinutes(10);

    private final JobRecorder recorder;
    private final JobRepository jobs;
    private final ProblemList problems;
    private final Today today;

    Supervisor(JobRecorder recorder, JobRepository jobs, ProblemList problems, Today today) {
        this.recorder = recorder;
        this.jobs = jobs;
        this.problems = problems;
        this.today = today;
    }

    /** Returns whether the work succeeded. */
    boolean guard(String name, Runnable work) {
        try {
            work.run();
            problems.clear(name);
            return true;
        } catch (RuntimeException failure) {
            if (SqlFailures.isUnavailable(failure)) {
                LOG.warn("Background work waits for the database.");
                return false;
            }
            JobRecorder.log(failure);
            problems.raise(name, Phrase.of("problem.routine", name, Attempt.reasonFor(failure)), null);
            return false;
        }
    }

    /** Does the work as a job, unless the latest of its type was done with the same arguments. Returns whether it is done. */
    boolean once(JobType type, Answers arguments, Pass pass, Consumer<Progress> work) {
        Optional<Job> before =
                jobs.findLatest(type).filter(job -> job.arguments().equals(arguments));
        return before.filter(job -> job.state() == JobState.DONE).isPresent() || attempt(type, arguments, pass, work);
    }

    /** A failure that repeats is one job, not one for each try. */
    boolean attempt(JobType type, Answers arguments, Pass pass, Consumer<Progress> work) {
        Optional<Job> failed = jobs.findLatest(type)
                .filter(job -> job.state() != JobState.DONE && job.arguments().equals(arguments));
        if (!pass.asked()
                && failed.filter(job -> job.startedAt().plus(REST).isAfter(today.now()))
                        .isPresent()) {
            return false;
        }
        String reference = failed.map(Job::reference).orElse(References.next('J'));
        Attempt attempt = recorder.attempt(pass.progress(), work);
        jobs.save(reference, type, arguments, attempt.state(), attempt);
        if (attempt.failure() == null) {
            dismiss(type);
        } else {
            problems.raise(
                    type.code(),
                    Phrase.of("problem.job." + type.code(), Attempt.reasonFor(attempt.failure())),
                    Job.pathOf(reference));
        }
        return attempt.failure() == null;
    }

    /** Says that work which may have failed is no longer needed. */
    void dismiss(JobType type) {
        problems.clear(type.code());
    }
}
