package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.format.KeywordMatcher;
import hu.kapcsolat.platform.Progress;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A file's header row, matched to a feed's columns.
 *
 * @param positions for each column of the layout, its place in a row, or -1 if the file does not have it
 */
record FeedHeader(long line, List<String> titles, List<Integer> positions) {

    static FeedHeader of(long line, List<String> titles, FeedLayout layout) {
        List<String> keys = titles.stream().map(KeywordMatcher::key).toList();
        return new FeedHeader(
                line,
                titles,
                layout.columns().stream()
                        .map(column -> keys.indexOf(KeywordMatcher.key(column.name())))
                        .toList());
    }

    long matches() {
        return positions.stream().filter(position -> position >= 0).count();
    }

    boolean hasAllRequired(FeedLayout layout) {
        return IntStream.range(0, positions.size())
                .allMatch(i -> positions.get(i) >= 0 || !layout.columns().get(i).isRequired());
    }

    /** A mistyped optional column would otherwise be dropped in silence, so a near miss is a fault. */
    void check(Path file, FeedLayout layout, ImportErrors errors, Progress progress) {
        List<FeedColumn> absent = IntStream.range(0, positions.size())
                .filter(i -> positions.get(i) < 0)
                .mapToObj(layout.columns()::get)
                .toList();
        Set<String> mistyped = new HashSet<>();
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.get(i);
            if (positions.contains(i) || title.isEmpty()) {
                continue;
            }
            Optional<String> meant = KeywordMatcher.nearest(
                    title, absent.stream().map(FeedColumn::name).toList());
            if (layout.columns().stream()
                    .anyMatch(column -> KeywordMatcher.key(column.name()).equals(KeywordMatcher.key(title)))) {
                errors.add(file, line, title, "the header has this column twice.");
            } else if (meant.isPresent()) {
                mistyped.add(meant.get());
                errors.add(
                        file,
                        line,
                        ImportErrors.quoted(title),
                        "there is no such column. Did you mean " + meant.get() + "?");
            } else {
                progress.report("Notice: " + file + ": the column " + ImportErrors.quoted(title)
                        + " is not part of this feed and is ignored.");
            }
        }
        absent.stream()
                .filter(column -> column.isRequired() && !mistyped.contains(column.name()))
                .forEach(column -> errors.add(file, line, column.name(), "the header lacks this required column."));
    }
}
