package hu.kapcsolat.operations.exchange;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FaultyFeedException;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.platform.ConfirmationNeededException;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.Attempt;
import hu.kapcsolat.platform.job.DataVersion;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * One pass over {@code in/}. The files of a day go in together. If that is refused, each is tried by itself, so that a bad one holds up only those
 * that need it.
 */
record Intake(
        BatchArchive archive,
        FeedImport feeds,
        JobRecorder recorder,
        JobRepository jobs,
        DataVersion version,
        Today today,
        Progress progress) {
    /** A file that has waited this long for its customers or contracts has a fault of its own. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(3);

    private static final int LONGEST_FILE_LIST = 600;

    /** Tries again the refused batches that an administrator has pressed for. */
    void retryPressed() throws IOException {
        for (Batch batch : archive.open()) {
            if (batch.job().state() == JobState.QUEUED) {
                List<Arrival> files = List.of(batch.file());
                finish(
                        files,
                        batch.job().reference(),
                        attempt(files, batch.facts().questioned() ? ImportOptions.FORCED : ImportOptions.USUAL));
                FileSystemUtils.deleteRecursively(batch.file().file().getParent());
            }
        }
    }

    /** Takes what it can of the files, which are in order of arrival, and returns those that go on waiting. */
    List<Arrival> take(List<Arrival> files) throws IOException {
        if (files.size() > 1 && archive.open().stream().noneMatch(Batch::keepsItsTurn)) {
            Attempt together = attempt(files, ImportOptions.USUAL);
            if (together.failure() == null) {
                finish(files, References.next('J'), together);
                return List.of();
            }
        }
        List<Arrival> left = new ArrayList<>(files);
        for (int before = -1; before != left.size(); ) {
            before = left.size();
            for (Arrival file : List.copyOf(left)) {
                if (!file.isUnchanged() || takeAlone(file)) {
                    left.remove(file);
                }
            }
        }
        return left;
    }

    /** Returns false if the file has to wait. */
    private boolean takeAlone(Arrival file) throws IOException {
        List<Batch> open = archive.open();
        Optional<Batch> waiting =
                open.stream().filter(batch -> batch.file().equals(file)).findFirst();
        List<Batch> earlier = open.stream()
                .filter(batch -> batch.keepsItsTurn() && Arrival.IN_ORDER.compare(batch.file(), file) < 0)
                .toList();
        String state = today.date() + " " + version.current() + " " + earlier.size();
        if (waiting.filter(batch -> state.equals(batch.facts().triedOn())).isPresent()) {
            return false;
        }
        String reference = waiting.map(batch -> batch.job().reference()).orElse(References.next('J'));
        Instant since = waiting.map(batch -> batch.facts().waitingSince()).orElse(today.now());
        Optional<Batch> ahead =
                earlier.stream().filter(batch -> mustGoBefore(batch, file)).findFirst();
        Attempt attempt = ahead.map(batch -> recorder.attempt(
                        progress,
                        log -> log.report(Phrase.of(
                                "exchange.behind", file.name(), batch.file().name()))))
                .orElseGet(() -> attempt(List.of(file), ImportOptions.USUAL));
        if (ahead.isPresent()
                || (attempt.failure() instanceof FaultyFeedException faulty
                        && faulty.isEarly()
                        && today.now().isBefore(since.plus(LONGEST_WAIT)))) {
            jobs.save(
                    reference,
                    Batch.JOB,
                    Answers.NONE.with(
                            new Batch.Facts(file.name(), file.time(), faultsIn(attempt), false, since, state)),
                    JobState.WAITING,
                    attempt);
            return false;
        }
        finish(List.of(file), reference, attempt);
        return true;
    }

    private boolean mustGoBefore(Batch batch, Arrival later) {
        Fingerprints own = keysOf(List.of(batch.file()));
        Fingerprints theirs = keysOf(List.of(later));
        return own.countIn(theirs) > 0 && !batch.isReplacedBy(List.of(later), theirs, own);
    }

    /** What is not the files' fault, such as a close that is running or a full disk, is thrown, and they stay where they are. */
    private Attempt attempt(List<Arrival> files, ImportOptions options) {
        Attempt attempt = recorder.attempt(Progress.SILENT, log -> feeds.run(Arrival.asFeeds(files), options, log));
        RuntimeException failure = attempt.failure();
        boolean theirFault = failure instanceof FaultyFeedException || failure instanceof ConfirmationNeededException;
        if (failure != null
                && !theirFault
                && (failure instanceof RefusalException
                        || failure instanceof UncheckedIOException
                        || SqlFailures.isDiskFull(failure))) {
            throw failure;
        }
        return attempt;
    }

    private void finish(List<Arrival> files, String reference, Attempt attempt) throws IOException {
        if (attempt.failure() == null) {
            settleReplacedBy(files);
        }
        String names =
                StringUtils.truncate(files.stream().map(Arrival::name).collect(joining(", ")), LONGEST_FILE_LIST);
        Batch.Facts facts = new Batch.Facts(
                names,
                files.get(files.size() - 1).time(),
                faultsIn(attempt),
                attempt.state() == JobState.UNCONFIRMED,
                null,
                null);
        archive.put(files, reference, Answers.NONE.with(facts), attempt.state(), attempt);
        progress.report(Phrase.of("format.labelled", names, attempt.report().phrase()));
    }

    private void settleReplacedBy(List<Arrival> files) throws IOException {
        Supplier<Fingerprints> keys = SingletonSupplier.of(() -> keysOf(files));
        for (Batch batch : archive.open()) {
            Job job = batch.job();
            if (!files.contains(batch.file())
                    && !batch.file().time().isAfter(files.get(files.size() - 1).time())
                    && batch.isReplacedBy(files, keys.get(), keysOf(List.of(batch.file())))) {
                if (batch.isWaiting()) {
                    archive.put(
                            List.of(batch.file()),
                            job.reference(),
                            job.arguments(),
                            JobState.SETTLED,
                            recorder.attempt(Progress.SILENT, log -> log.report(job.report())));
                } else {
                    jobs.move(job.reference(), job.state(), JobState.SETTLED);
                }
            }
        }
    }

    private Fingerprints keysOf(List<Arrival> files) {
        return feeds.keysOf(Arrival.asFeeds(files));
    }

    private static int faultsIn(Attempt attempt) {
        return attempt.failure() instanceof FaultyFeedException faulty ? faulty.faults() : 0;
    }
}
