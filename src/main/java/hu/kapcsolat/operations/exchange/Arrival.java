package hu.kapcsolat.operations.exchange;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.reading.FeedFileFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file that billing has dropped, as it was when it was seen. */
record Arrival(Path file, Instant time, long size) {
    static final Comparator<Arrival> IN_ORDER = comparing(Arrival::time).thenComparing(Arrival::stem);

    private static final Duration QUIET_FOR = Duration.ofMinutes(1);
    private static final Pattern UNFINISHED = Pattern.compile("(?i)\\..*|.*\\.(part|tmp)");
    private static final Pattern MARKER = Pattern.compile("(?i)(\\d{4}-(?:0[1-9]|1[0-2]))\\.complete");
    private static final Pattern COMPANION = Pattern.compile("(?i).*\\.(md5|sha\\d*|sig|ok|done|log)");

    /** Lists the folder's files in order of arrival. A link is not followed, since it could lead to any file of the portal's. */
    static List<Arrival> in(Path folder) throws IOException {
        List<Arrival> found = new ArrayList<>();
        for (Path file : ExchangeFolder.list(folder)) {
            if (!isUnfinished(file)) {
                of(file).ifPresent(found::add);
            }
        }
        found.sort(IN_ORDER);
        return found;
    }

    static boolean isUnfinished(Path file) {
        return UNFINISHED.matcher(ExchangeFolder.nameOf(file)).matches();
    }

    private static Optional<Arrival> of(Path file) throws IOException {
        try {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return seen.isRegularFile()
                    ? Optional.of(new Arrival(file, seen.lastModifiedTime().toInstant(), seen.size()))
                    : Optional.empty();
        } catch (NoSuchFileException takenAway) {
            return Optional.empty();
        }
    }

    String name() {
        return ExchangeFolder.nameOf(file);
    }

    String stem() {
        return FeedFileFinder.stem(name());
    }

    boolean isQuietAt(Instant now) {
        return !time.plus(QUIET_FOR).isAfter(now);
    }

    boolean isUnchanged() throws IOException {
        return of(file).equals(Optional.of(this));
    }

    /** Returns the month whose bills it says are all in, if it is such a marker. */
    Optional<YearMonth> completes() {
        Matcher marker = MARKER.matcher(name());
        return marker.matches() ? Optional.of(YearMonth.parse(marker.group(1))) : Optional.empty();
    }

    /** Whether it only goes with a feed, as a checksum does. */
    boolean isCompanion() {
        return COMPANION.matcher(name()).matches();
    }

    boolean isFeed() {
        return completes().isEmpty() && !isCompanion();
    }

    static FeedFiles asFeeds(List<Arrival> files) {
        return new FeedFiles(
                requireNonNull(files.get(0).file.getParent()),
                files.stream().map(one -> Path.of(one.name())).toList(),
                null);
    }
}
