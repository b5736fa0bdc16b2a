package hu.kapcsolat.customer.directory;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Every customer ID from one to another, and any that were added from elsewhere, in order. MariaDB reads a stretch of
 * an index two to three times as fast as it looks up the same IDs one by one.
 */
public final class Chunk extends AbstractList<String> {
    private static final Pattern AMONG_IDS = Pattern.compile("([\\w.]*customer_id) IN \\(:ids\\)");

    private final List<String> ids;
    private final String first;
    private final String last;

    private Chunk(List<String> ids, String first, String last) {
        this.ids = ids;
        this.first = first;
        this.last = last;
    }

    /** No customer may lie between these IDs without being one of them. */
    static List<String> of(List<String> consecutive) {
        return consecutive.isEmpty()
                ? consecutive
                : new Chunk(consecutive, consecutive.get(0), consecutive.get(consecutive.size() - 1));
    }

    /** Both in order, and still a chunk if the first was one. */
    static List<String> union(Collection<String> ids, Collection<String> more) {
        SortedSet<String> all = new TreeSet<>(ids);
        all.addAll(more);
        return ids instanceof Chunk chunk ? new Chunk(List.copyOf(all), chunk.first, chunk.last) : List.copyOf(all);
    }

    /** Fills in the query's {@code customer_id IN (:ids)}, as a range if the IDs are a chunk. */
    public static JdbcClient.StatementSpec select(JdbcClient jdbc, Collection<String> ids, String query) {
        if (!(ids instanceof Chunk chunk)) {
            return jdbc.sql(query).param("ids", ids);
        }
        List<String> outside = chunk.stream()
                .filter(id -> id.compareTo(chunk.first) < 0 || id.compareTo(chunk.last) > 0)
                .toList();
        String range = "$1 BETWEEN :first_id AND :last_id";
        return jdbc.sql(AMONG_IDS.matcher(query).replaceAll(outside.isEmpty() ? range : "(" + range + " OR $0)"))
                .params(Map.of("first_id", chunk.first, "last_id", chunk.last, "ids", outside));
    }

    @Override
    public String get(int index) {
        return ids.get(index);
    }

    @Override
    public int size() {
        return ids.size();
    }
}
