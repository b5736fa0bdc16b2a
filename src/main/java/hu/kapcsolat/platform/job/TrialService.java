package hu.kapcsolat.platform.job;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts dry runs, and takes each on to its real run, once, and only while its report holds. */
@Component
public class TrialService {
    private static final String VERSION = "data_version";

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
        Actor actor = AuditTrail.currentActor();
        return jobs.start(
                References.next('D'),
                work.trialType(),
                describe(arguments),
                arguments.with(VERSION, version.current()),
                progress -> work.run(arguments, TriedWork.Mode.TRIAL, actor, progress));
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
        if (!arguments.is(VERSION, version.current())) {
            return Optional.of(
                    new NextStep(Phrase.of("job.stale"), Phrase.of("job.again"), () -> start(work, arguments)));
        }
        if (trial.state() != JobState.DONE && !trial.isUnconfirmed()) {
            return work.retry(trial)
                    .map(retry -> new NextStep(null, retry.label(), () -> start(work, retry.arguments())));
        }
        Actor actor = AuditTrail.currentActor();
        TriedWork.Mode mode = trial.isUnconfirmed() ? TriedWork.Mode.FORCED : TriedWork.Mode.REAL;
        return Optional.of(new NextStep(
                null,
                Phrase.of(
                        trial.isUnconfirmed()
                                ? "job.anyway"
                                : "job." + trial.type().code() + ".next"),
                () -> jobs.start(
                        reference,
                        work.type(),
                        describe(arguments),
                        Answers.NONE,
                        progress -> work.run(arguments, mode, actor, progress))));
    }

    private static String describe(Answers arguments) {
        return arguments.values().entrySet().stream()
                .filter(one -> !one.getKey().equals(VERSION))
                .map(Map.Entry::getValue)
                .collect(joining(" "));
    }
}
