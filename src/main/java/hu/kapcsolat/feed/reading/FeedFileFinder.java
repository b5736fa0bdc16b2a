package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.platform.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the feed files among the paths that the operator names. */
public final class FeedFileFinder {
    private static final Pattern READABLE = Pattern.compile("(?i)[^.]*|.*\\.((csv|tsv|txt)(\\.gz)?|xlsx)");
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods)(\\.gz)?");
    private static final String KINDS =
            Arrays.stream(FeedType.values()).map(FeedType::code).collect(joining(", "));

    private FeedFileFinder() {}

    /** Within a kind the files keep their order: as named, and by name within a folder. A later file wins. */
    public static SortedMap<FeedType, List<Path>> find(List<Path> paths, ImportErrors errors, Progress progress) {
        SortedMap<FeedType, List<Path>> files = new TreeMap<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                errors.add(path.toString(), "there is no such file or folder.");
            }
            for (Path file : Files.isDirectory(path) ? inFolder(path, errors, progress) : existing(path)) {
                Optional<FeedType> type = FeedType.of(file);
                if (type.isEmpty()) {
                    errors.add(file.toString(), "a feed's name starts with its kind: " + KINDS + ".");
                } else if (!READABLE.matcher(name(file)).matches()) {
                    errors.add(
                            file.toString(), "this is not a kind of file that can be read. Save it as CSV or .xlsx.");
                } else {
                    files.computeIfAbsent(type.get(), any -> new ArrayList<>()).add(file);
                }
            }
        }
        return files;
    }

    private static List<Path> existing(Path file) {
        return Files.exists(file) ? List.of(file) : List.of();
    }

    private static List<Path> inFolder(Path folder, ImportErrors errors, Progress progress) {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> feeds = new ArrayList<>();
            // Names are compared without their ending, so that charges-11-fix.csv follows charges-11.csv.
            for (Path file : listed.filter(Files::isRegularFile)
                    .sorted(comparing(FeedFileFinder::stem))
                    .toList()) {
                if (FeedType.of(file).isPresent()
                        && (READABLE.matcher(name(file)).matches()
                                || TABLE.matcher(name(file)).matches())) {
                    feeds.add(file);
                } else if (!name(file).startsWith(".")) {
                    progress.report("Notice: " + file + " is passed over, as it is not named like a feed.");
                }
            }
            if (feeds.isEmpty()) {
                errors.add(
                        folder.toString(),
                        "the folder has no feed files. Their names start with one of: " + KINDS + ".");
            }
            return feeds;
        } catch (IOException e) {
            errors.add(folder.toString(), "the folder cannot be read (" + e + ").");
            return List.of();
        }
    }

    private static String stem(Path file) {
        return name(file).replaceFirst("(?i)\\.[a-z]+(\\.gz)?$", "").toLowerCase(Locale.ROOT);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
