package hu.kapcsolat.operations.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.OldFiles;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.DataVersion;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.problem.OpenProblem;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The work on the folder that billing shares. Processes take turns at it, on whichever machine they run. */
@Component
public class Exchange {
    private static final String SOURCE = "exchange files";

    /** A file's companion is often minutes behind it, and that is nobody's problem. */
    private static final Duration PATIENCE = Duration.ofHours(1);

    private static final Period BATCHES_KEPT_FOR = Period.ofDays(90);

    private final Settings settings;
    private final FeedImport feeds;
    private final ExportDelivery delivery;
    private final JobRecorder recorder;
    private final JobRepository jobs;
    private final ProblemList problems;
    private final CustomerRepository customers;
    private final DataVersion version;
    private final Today today;
    private final Clock clock;

    Exchange(
            Settings settings,
            FeedImport feeds,
            ExportDelivery delivery,
            JobRecorder recorder,
            JobRepository jobs,
            ProblemList problems,
            CustomerRepository customers,
            DataVersion version,
            Today today,
            Clock clock) {
        this.settings = settings;
        this.feeds = feeds;
        this.delivery = delivery;
        this.recorder = recorder;
        this.jobs = jobs;
        this.problems = problems;
        this.customers = customers;
        this.version = version;
        this.today = today;
        this.clock = clock;
    }

    /** Is called whenever all that had arrived by a day is in, with the months whose bills billing has declared complete. */
    public interface Closing {
        void close(LocalDate day, Set<YearMonth> declaredComplete, boolean lastDay);
    }

    public boolean isInUse() {
        return settings.exchange() != null;
    }

    /** Imports what has arrived, a day's files at a time, so that the days of a standstill go as they would have gone. */
    public void takeArrivals(Progress progress, Closing closing) {
        with(folder -> {
            BatchArchive archive = new BatchArchive(folder, jobs, today, feeds);
            Intake intake = new Intake(archive, feeds, recorder, jobs, version, today, progress);
            archive.takeBackUnknown();
            intake.retryPressed();
            List<Arrival> quiet = Arrival.in(folder.in()).stream()
                    .filter(file -> file.isQuietAt(clock.instant()))
                    .toList();
            SortedMap<LocalDate, List<Arrival>> days = quiet.stream()
                    .filter(Arrival::isFeed)
                    .collect(groupingBy(file -> Dates.inBudapest(file.time()), TreeMap::new, toList()));
            List<Arrival> waiting = List.of();
            for (Map.Entry<LocalDate, List<Arrival>> day : days.entrySet()) {
                waiting = intake.take(
                        Stream.concat(waiting.stream(), day.getValue().stream()).toList());
                if (day.getKey().isBefore(days.lastKey()) && archive.open().isEmpty()) {
                    closing.close(day.getKey(), markedBy(quiet, day.getKey()), false);
                }
            }
            List<Batch> open = archive.open();
            report(folder, open);
            if (open.isEmpty() && Arrival.in(folder.in()).stream().noneMatch(Arrival::isFeed)) {
                closing.close(today.date(), markedBy(quiet, LocalDate.MAX), true);
            }
        });
    }

    /** Files away the checksums, and the markers of the months that are closed. */
    public void tidy(Optional<YearMonth> lastClosed) {
        with(folder -> {
            for (Arrival file : Arrival.in(folder.in())) {
                if (file.isQuietAt(clock.instant())
                        && (file.isCompanion()
                                || file.completes()
                                        .filter(month -> lastClosed.isPresent() && !month.isAfter(lastClosed.get()))
                                        .isPresent())) {
                    Files.move(file.file(), folder.done().resolve(file.name()), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        });
    }

    public void deliverExports(Progress progress) {
        with(folder -> delivery.deliver(new Outlet(folder, today), progress));
    }

    /** An export that billing has left, and a refusal that nobody has settled, are kept for the whole retention period. */
    public void deleteOld(LocalDate longAgo) {
        with(folder -> {
            LocalDate recently = today.date().minus(BATCHES_KEPT_FOR);
            Set<Path> open = new BatchArchive(folder, jobs, today, feeds)
                    .open().stream()
                            .map(batch -> batch.file().file().getParent())
                            .collect(toSet());
            OldFiles.delete(folder.done(), entry -> recently);
            OldFiles.delete(folder.failed(), entry -> open.contains(entry) ? longAgo : recently);
            OldFiles.delete(folder.out(), entry -> longAgo);
        });
    }

    /** Returns the jobs that an administrator can decide on. */
    public List<Job> awaitingAWord() {
        return Stream.of(Batch.JOB, ExportDelivery.LOST_ROWS)
                .flatMap(type -> jobs.findOpen(type).stream())
                .filter(job -> job.isUnconfirmed() || job.state() == JobState.FAILED)
                .toList();
    }

    private static Set<YearMonth> markedBy(List<Arrival> files, LocalDate day) {
        return files.stream()
                .filter(file -> !Dates.inBudapest(file.time()).isAfter(day))
                .flatMap(file -> file.completes().stream())
                .collect(toSet());
    }

    private void report(ExchangeFolder folder, List<Batch> open) throws IOException {
        List<OpenProblem> found = new ArrayList<>();
        for (Batch batch : open) {
            if (!batch.isWaiting()
                    || requireNonNull(batch.facts().waitingSince())
                            .plus(PATIENCE)
                            .isBefore(today.now())) {
                String kind = batch.isWaiting() ? "waiting" : batch.facts().questioned() ? "questioned" : "refused";
                found.add(new OpenProblem(
                        batch.file().time() + " " + batch.file().name(),
                        Phrase.of(
                                "problem.file." + kind,
                                batch.file().name(),
                                batch.job().gist()),
                        batch.job().path()));
            }
        }
        for (Path entry : ExchangeFolder.list(folder.in())) {
            String name = ExchangeFolder.nameOf(entry);
            if (!Arrival.isUnfinished(entry) && (Files.isDirectory(entry) || Files.isSymbolicLink(entry))) {
                found.add(new OpenProblem(name, Phrase.of("problem.file.odd", name), null));
            } else if (entry.toFile().lastModified()
                    > clock.instant().plus(PATIENCE).toEpochMilli()) {
                found.add(new OpenProblem(name, Phrase.of("problem.file.ahead", name), null));
            }
        }
        jobs.findOpen(ExportDelivery.LOST_ROWS)
                .forEach(job -> found.add(new OpenProblem(job.reference(), job.report(), job.path())));
        problems.set(SOURCE, found);
    }

    private interface FolderWork {
        void run(ExchangeFolder folder) throws IOException;
    }

    private void with(FolderWork work) {
        Path root = settings.exchange();
        if (root == null) {
            problems.clear(SOURCE);
            return;
        }
        ExchangeFolder folder = new ExchangeFolder(root.toAbsolutePath());
        try {
            // What went into an unmounted share, or into a database that was started by mistake, would be lost.
            if (!Files.isDirectory(folder.in())
                    && !Files.isDirectory(folder.out())
                    && jobs.findLatest(Batch.JOB).isPresent()) {
                throw new RefusalException(
                        Phrase.of("exchange.missing", folder.root().toString()));
            }
            folder.create();
            if (customers.isEmpty()
                    && ExchangeFolder.list(folder.sent()).stream()
                            .anyMatch(state -> !ExchangeFolder.nameOf(state).startsWith("."))) {
                throw new RefusalException(
                        Phrase.of("exchange.foreign", folder.root().toString()));
            }
            LockFile.run(folder.sent().resolve(".lock"), () -> work.run(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
