package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.KeywordMatcher;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A file's header row, matched to a feed's columns.
 * @param positions for each column of the layout, its place in a row, or -1 if the file does not have it
 */
record FeedHeader(FeedLayout layout, long line, List<String> titles, List<Integer> positions) {
    /** How many rows of titles and notes may stand above the header. */
    private static final int SEARCHED_ROWS = 20;

    /**
     * Returns the rows among which the header must be. It stops at one that cannot be read, unless that is the first or is past a limit.
     */
    static List<Row> candidates(RowSource source) throws IOException {
        List<Row> rows = new ArrayList<>();
        try {
            source.read(row -> rows.add(row) && rows.size() < SEARCHED_ROWS);
        } catch (UnreadableFileException e) {
            if (rows.isEmpty() || e.isPastALimit()) {
                throw e;
            }
        }
        return rows;
    }

    /** Returns the first of the rows that has the most of the feed's columns, if any has one. */
    static Optional<FeedHeader> among(List<Row> rows, FeedLayout layout) {
        return rows.stream()
                .map(row -> of(row, layout))
                .filter(header -> header.matches() > 0)
                .max(comparingLong(FeedHeader::matches));
    }

    /** A column's own name goes before any other name for it. */
    private static FeedHeader of(Row row, FeedLayout layout) {
        List<String> keys = row.fields().stream().map(KeywordMatcher::key).toList();
        List<String> names =
                keys.stream().map(key -> layout.titles().getOrDefault(key, "")).toList();
        return new FeedHeader(
                layout,
                row.line(),
                row.fields(),
                layout.columns().stream()
                        .map(column -> {
                            int own = keys.indexOf(KeywordMatcher.key(column.name()));
                            return own >= 0 ? own : names.indexOf(column.name());
                        })
                        .toList());
    }

    long matches() {
        return positions.stream().filter(position -> position >= 0).count();
    }

    List<FeedColumn> absent() {
        return IntStream.range(0, positions.size())
                .filter(i -> positions.get(i) < 0)
                .mapToObj(layout.columns()::get)
                .toList();
    }

    boolean hasAllRequired() {
        return absent().stream().noneMatch(FeedColumn::isRequired);
    }

    /** Whether it heads a correction: the key, some values, and no title that could be the missing column's. */
    boolean isPartial() {
        List<FeedColumn> absent = absent();
        return absent.stream().noneMatch(column -> column.isKey() && column.isRequired())
                && !absent.containsAll(layout.values())
                && unmatched().isEmpty();
    }

    /** A mistyped optional column would otherwise be dropped in silence, so a near miss is an error. */
    void check(Phrase table, ImportReport report) {
        Phrase place = ImportReport.line(table, line);
        List<String> absent = absent().stream().map(FeedColumn::name).toList();
        Set<String> mistyped = new HashSet<>();
        for (String title : unmatched()) {
            Optional<String> meant = KeywordMatcher.nearest(title, absent);
            if (isSecond(title)) {
                report.error(ImportReport.column(place, title), Phrase.of("header.twice"));
            } else if (meant.isPresent()) {
                mistyped.add(meant.get());
                report.error(
                        ImportReport.column(place, ImportReport.quoted(title)),
                        Phrase.of("header.mistyped", meant.get()));
            } else {
                report.notice(table, Phrase.of("header.ignored", ImportReport.quoted(title)));
            }
        }
        if (!isPartial()) {
            absent().stream()
                    .filter(FeedColumn::isRequired)
                    .map(FeedColumn::name)
                    .distinct()
                    .filter(name -> !mistyped.contains(name))
                    .forEach(name -> report.error(ImportReport.column(place, name), Phrase.of("header.lacks")));
        }
    }

    /** Whether the title names a column that the header has already, with no better claim to it. */
    private boolean isSecond(String title) {
        String column = layout.titles().get(KeywordMatcher.key(title));
        if (column == null) {
            return false;
        }
        String own = KeywordMatcher.key(column);
        return KeywordMatcher.key(title).equals(own)
                || titles.stream().map(KeywordMatcher::key).noneMatch(own::equals);
    }

    private List<String> unmatched() {
        return IntStream.range(0, titles.size())
                .filter(i -> !positions.contains(i))
                .mapToObj(titles::get)
                .filter(title -> !title.isEmpty() && !layout.ignoredTitles().contains(KeywordMatcher.key(title)))
                .toList();
    }
}
