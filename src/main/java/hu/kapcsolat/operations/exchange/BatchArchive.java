package hu.kapcsolat.operations.exchange;

import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.Attempt;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Keeps each batch in a folder of its own, in {@code done/} or {@code failed/}, with its report. The folder is named after its job. */
record BatchArchive(ExchangeFolder exchange, JobRepository jobs, Today today, FeedImport feeds) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss").withZone(Today.ZONE);
    private static final Pattern FOLDER = Pattern.compile("[0-9-]{17}-(J-\\w{5}-\\w{5})");
    private static final String REPORT = "-report.txt";

    /** Moves the files oldest first, so that those which a crash leaves behind can be imported again over the others. */
    void put(List<Arrival> files, String reference, Answers facts, JobState state, Attempt attempt) throws IOException {
        Path folder = (state == JobState.DONE ? exchange.done() : exchange.failed())
                .resolve(STAMP.format(today.now()) + "-" + reference);
        try {
            Files.writeString(
                    Files.createDirectories(folder).resolve(reference + REPORT),
                    attempt.report().en().replace('\u00a0', ' ') + "\n");
        } catch (IOException noRoom) {
            FileSystemUtils.deleteRecursively(folder.toFile());
            throw noRoom;
        }
        jobs.save(reference, Batch.JOB, facts, state, attempt);
        for (Arrival file : files) {
            // One that has been written to meanwhile is a new arrival.
            if (file.isUnchanged()) {
                if (feeds.holdSecrets(Arrival.asFeeds(List.of(file)))) {
                    // An empty file keeps the place of one that was refused.
                    Files.setLastModifiedTime(
                            Files.write(folder.resolve(file.name()), new byte[0]), FileTime.from(file.time()));
                    Files.delete(file.file());
                } else {
                    Files.move(file.file(), folder.resolve(file.name()));
                }
            }
        }
        Files.setLastModifiedTime(folder, FileTime.from(today.now()));
    }

    /** Returns the batches that have not gone in, oldest first. One whose file somebody has taken away is over. */
    List<Batch> open() throws IOException {
        List<Batch> open = new ArrayList<>();
        for (Job job : jobs.findOpen(Batch.JOB)) {
            Batch.Facts facts = job.arguments().as(Batch.Facts.class);
            List<Path> folders = job.state() == JobState.WAITING
                    ? List.of(exchange.in())
                    : ExchangeFolder.list(exchange.failed()).stream()
                            .filter(folder -> referenceOf(folder).equals(job.reference()))
                            .toList();
            Optional<Arrival> file = folders.isEmpty()
                    ? Optional.empty()
                    : Arrival.in(folders.get(folders.size() - 1)).stream()
                            .filter(one -> one.name().equals(facts.files())
                                    && one.time().equals(facts.arrivedAt()))
                            .findFirst();
            if (file.isPresent()) {
                open.add(new Batch(job, file.get()));
            } else if (job.state() == JobState.WAITING) {
                jobs.delete(job.reference());
            } else {
                jobs.move(job.reference(), job.state(), JobState.SETTLED);
            }
        }
        return open;
    }

    /** Puts back into {@code in/} what the database has not had: a file that was written to after it was taken, or one taken since a restored backup. */
    void takeBackUnknown() throws IOException {
        Map<String, Answers> known = jobs.findArguments(Batch.JOB);
        for (Path folder : folders()) {
            String reference = referenceOf(folder);
            Answers facts = known.get(reference);
            for (Arrival file : Arrival.in(folder)) {
                if (!file.name().equals(reference + REPORT)
                        && (facts == null
                                || file.time()
                                        .isAfter(facts.as(Batch.Facts.class).arrivedAt()))) {
                    Path back = exchange.in().resolve(file.name());
                    Files.move(
                            file.file(),
                            Files.exists(back)
                                    ? back.resolveSibling(file.name().replaceFirst("\\.|$", "-" + reference + "$0"))
                                    : back);
                }
            }
            if (facts == null) {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
    }

    private List<Path> folders() throws IOException {
        return Stream.concat(
                        ExchangeFolder.list(exchange.done()).stream(), ExchangeFolder.list(exchange.failed()).stream())
                .filter(folder -> Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && !referenceOf(folder).isEmpty())
                .toList();
    }

    private static String referenceOf(Path folder) {
        Matcher name = FOLDER.matcher(ExchangeFolder.nameOf(folder));
        return name.matches() ? name.group(1) : "";
    }
}
