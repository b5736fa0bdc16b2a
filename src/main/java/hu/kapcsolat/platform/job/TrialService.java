package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts dry runs, and takes each on to its real run, once, and only while its report holds. */
@Component
public class TrialService {

    private final JobRunner jobs;
    private final JobRepository repository;
    private final List<TriedWork> works;
    private final DataVersion version;

    TrialService(JobRunner jobs, JobRepository repository, List<TriedWork> works, DataVersion version) {
        this.jobs = jobs;
        this.repository = repository;
        this.works = works;
        this.version = version;
    }

    /** What a finished job's page says and offers. */
    record NextStep(@Nullable Phrase warning, @Nullable Phrase button, Supplier<ModelAndView> step) {}

    public ModelAndView start(TriedWork work, Answers arguments) {
        return jobs.start(work, Work.Mode.TRIAL, arguments.with(DataVersion.ARGUMENT, version.current()));
    }

    Optional<NextStep> after(Job job) {
        return works.stream()
                .filter(work -> work.trialType().equals(job.type()) && !job.isRunning())
                .findFirst()
                .flatMap(work -> after(job, work));
    }

    private Optional<NextStep> after(Job trial, TriedWork work) {
        // The real run shares the dry run's reference but for its first letter, so that it starts once.
        String reference = "J" + trial.reference().substring(1);
        Answers arguments = trial.arguments();
        if (repository
                .find(reference)
                .filter(real -> real.isRunning() || real.state() == JobState.DONE)
                .isPresent()) {
            return Optional.of(new NextStep(
                    Phrase.of("job.taken"), Phrase.of("job.taken.see"), () -> Pages.redirect(Job.pathOf(reference))));
        }
        Optional<Phrase> obstacle = work.obstacle(arguments);
        if (obstacle.isPresent()) {
            return Optional.of(new NextStep(obstacle.get(), null, () -> Pages.redirect(trial.path())));
        }
        if (!arguments.is(DataVersion.ARGUMENT, version.current())) {
            return Optional.of(
                    new NextStep(Phrase.of("job.stale"), Phrase.of("job.again"), () -> start(work, arguments)));
        }
        if (trial.state() != JobState.DONE && !trial.isUnconfirmed()) {
            return work.retry(trial)
                    .map(retry -> new NextStep(null, retry.label(), () -> start(work, retry.arguments())));
        }

        Work.Mode mode = trial.isUnconfirmed() ? Work.Mode.FORCED : Work.Mode.REAL;
        return Optional.of(new NextStep(
                null,
                Phrase.of(
                        trial.isUnconfirmed()
                                ? "job.anyway"
                                : "job." + trial.type().code() + ".next"),
                () -> jobs.start(reference, work, mode, arguments)));
    }
}
