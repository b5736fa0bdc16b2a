package hu.kapcsolat.feed.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns of a feed, and the titles that they may have in a file.
 * @param titles the column's name for each title, which is spelled as {@link KeywordMatcher#key} gives it
 * @param ignoredTitles those that are passed over without a notice
 */
public record FeedLayout(
        FeedType type, List<FeedColumn> columns, Map<String, String> titles, Set<String> ignoredTitles) {
    public List<FeedColumn> keys() {
        return columns.stream().filter(FeedColumn::isKey).toList();
    }

    public List<FeedColumn> stored() {
        return columns.stream()
                .filter(column -> column.role() != FeedColumn.Role.VALID_FROM)
                .toList();
    }

    public List<FeedColumn> values() {
        return stored().stream().filter(column -> !column.isKey()).toList();
    }

    public List<FeedColumn> with(FeedColumn.Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    public String table() {
        return type.table();
    }

    /** Whether the portal can change its rows too. */
    public boolean isShared() {
        return !with(FeedColumn.Role.SHARED).isEmpty();
    }

    /** Returns the layout of a file that names rows by their keys. Its other columns are not read. */
    public FeedLayout keysOnly() {
        Set<String> ignored = new HashSet<>(ignoredTitles);
        Map<String, String> keyTitles = new HashMap<>(titles);
        keyTitles.values().retainAll(keys().stream().map(FeedColumn::name).toList());
        titles.keySet().stream().filter(title -> !keyTitles.containsKey(title)).forEach(ignored::add);
        return new FeedLayout(type, keys(), keyTitles, ignored);
    }
}
