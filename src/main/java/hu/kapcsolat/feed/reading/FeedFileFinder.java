package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparing;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/**
 * Finds the feeds' tables in the files, folders and ZIP files that the operator names. Closing it deletes what it has
 * unpacked.
 */
public final class FeedFileFinder implements AutoCloseable {
    private static final Pattern TEXT = Pattern.compile("(?i)[^.]*|.*\\.(csv|tsv|txt)(\\.gz)?");
    private static final Pattern WORKBOOK = Pattern.compile("(?i).*\\.xlsx");
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.zip");
    private static final Pattern OTHER_TABLE = Pattern.compile("(?i).*\\.(xlsx?|ods)(\\.gz)?");
    private static final int MOST_ENTRIES = 1000;

    private final SheetClassifier sheets;
    private final Charset encoding;
    private final ImportReport report;
    private final SortedMap<FeedType, List<FeedTable>> tables = new TreeMap<>();
    private @Nullable Path unpacked;

    /** A file, with the path that messages call it by. */
    private record Source(Path file, String shown) {
        String name() {
            return shown.substring(shown.lastIndexOf('/') + 1);
        }

        boolean is(Pattern form) {
            return form.matcher(name()).matches();
        }

        boolean isNamedLikeAFeed() {
            return FeedType.named(name()).isPresent() && (is(TEXT) || is(ARCHIVE) || is(OTHER_TABLE));
        }
    }

    public FeedFileFinder(Function<FeedType, FeedLayout> layouts, Charset encoding, ImportReport report) {
        this.encoding = encoding;
        this.sheets = new SheetClassifier(layouts, report);
        this.report = report;
    }

    /**
     * Within a feed the tables keep their order: as named, and by name within a folder. Relative paths start from the
     * base.
     */
    public SortedMap<FeedType, List<FeedTable>> find(Path base, List<Path> paths) {
        for (Path path : paths) {
            Source source = new Source(base.resolve(path), path.toString());
            if (Files.exists(source.file())) {
                add(source, true);
            } else {
                report.error(Phrase.text(source.shown()), Phrase.of("file.missing"));
            }
        }
        return tables;
    }

    /** Returns what files are sorted by. It leaves out the ending, so that charges-11-fix.csv follows charges-11.csv. */
    public static String stem(String name) {
        return name.replaceFirst("(?i)\\.[a-z]+(\\.gz)?$", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() {
        if (unpacked != null) {
            FileSystemUtils.deleteRecursively(unpacked.toFile());
        }
    }

    private void add(Source source, boolean mayUnpack) {
        Phrase place = Phrase.text(source.shown());
        Optional<FeedType> type = FeedType.named(source.name());
        try {
            if (Files.isDirectory(source.file())) {
                addAll(place, inFolder(source, Files::isRegularFile), true);
                noticeSubfolders(source);
            } else if (source.is(ARCHIVE) && mayUnpack) {
                addAll(place, unpack(source), false);
            } else if (source.is(WORKBOOK)) {
                sheets.classify(source.file(), source.shown(), type, this::addTable);
            } else if (type.isEmpty()) {
                report.error(place, Phrase.of("file.name", FeedType.allCodes()));
            } else if (source.is(TEXT)) {
                addTable(type.get(), new FeedTable(place, source.file(), null, encoding));
            } else {
                report.error(place, Phrase.of("file.type"));
            }
        } catch (IOException e) {
            UnreadableFileException.report(e, place, report);
        }
    }

    /**
     * Other workbooks and ZIP files are looked into only if nothing is named like a feed, because they may be old
     * copies.
     */
    private void addAll(Phrase place, List<Source> files, boolean mayUnpack) {
        Predicate<Source> taken = files.stream().anyMatch(Source::isNamedLikeAFeed)
                ? Source::isNamedLikeAFeed
                : file -> file.is(WORKBOOK) || file.is(ARCHIVE);
        for (Source file :
                files.stream().sorted(comparing(file -> stem(file.shown()))).toList()) {
            if (taken.test(file)) {
                add(file, mayUnpack);
            } else {
                report.notice(Phrase.text(file.shown()), Phrase.of("file.passed-over"));
            }
        }
        if (files.stream().noneMatch(taken)) {
            report.error(place, Phrase.of("file.no-feeds", FeedType.allCodes()));
        }
    }

    /** A folder within is not read, because it is as likely to be an archive as a part of the delivery. */
    private void noticeSubfolders(Source folder) throws IOException {
        for (Source inner : inFolder(folder, path -> Files.isDirectory(path) && Files.isReadable(path))) {
            if (inFolder(inner, Files::isRegularFile).stream().anyMatch(Source::isNamedLikeAFeed)) {
                report.notice(Phrase.text(inner.shown()), Phrase.of("file.subfolder"));
            }
        }
    }

    private void addTable(FeedType type, FeedTable table) {
        tables.computeIfAbsent(type, any -> new ArrayList<>()).add(table);
    }

    private static List<Source> inFolder(Source folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> listed = Files.list(folder.file())) {
            return listed.filter(wanted)
                    .map(file -> new Source(
                            file,
                            Path.of(folder.shown()).resolve(file.getFileName()).toString()))
                    .filter(file -> !file.name().startsWith("."))
                    .toList();
        }
    }

    /** The files get names of our own, so that no entry's name can lead out of the folder. */
    private List<Source> unpack(Source archive) throws IOException {
        unpacked = unpacked == null ? Files.createTempDirectory("kapcsolat-unzipped") : unpacked;
        List<Source> files = new ArrayList<>();
        try (ZipFile zip = UnpackingStream.openZip(archive.file())) {
            if (zip.size() > MOST_ENTRIES) {
                throw new UnreadableFileException(Phrase.of("file.entries", MOST_ENTRIES));
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('\\', '/').replaceAll("\\p{Cc}", " ");
                if (!name.endsWith("/") && !name.matches("(.*/)?\\.[^/]*")) {
                    Path file = Files.createTempFile(
                            unpacked, "", name.toLowerCase(Locale.ROOT).endsWith(".gz") ? ".gz" : "");
                    try (InputStream content = UnpackingStream.ofEntry(zip, entry);
                            OutputStream out = Files.newOutputStream(file)) {
                        content.transferTo(out);
                    }
                    files.add(new Source(file, archive.shown() + "/" + name));
                }
            }
        } catch (ZipException | EOFException e) {
            throw new UnreadableFileException(Phrase.of("file.damaged-zip"));
        }
        return files;
    }
}
