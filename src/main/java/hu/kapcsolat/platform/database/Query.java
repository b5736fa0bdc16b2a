package hu.kapcsolat.platform.database;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.function.SingletonSupplier;

/**
 * A read that has not happened yet. It runs by itself when its result is first asked for, unless it has been
 * {@linkplain #fetch fetched} with others before that.
 */
public final class Query<T> implements Supplier<T> {

    private final List<Select<?>> selects;
    private final Supplier<T> result;

    private Query(List<Select<?>> selects, Supplier<T> result) {
        this.selects = selects;
        this.result = SingletonSupplier.of(result);
    }

    /** The columns must be plain names, and the rows come in no particular order. */
    public static <R> Query<List<R>> select(
            JdbcClient jdbc, String columns, String from, Map<String, ?> parameters, RowMapper<R> mapper) {
        Select<R> select = new Select<>(jdbc, columns, from, parameters, mapper);
        return new Query<>(List.of(select), select::rows);
    }

    /** Makes one query of several, from whose results its own is worked out. */
    public static <T> Query<T> of(Supplier<T> result, Query<?>... parts) {
        return new Query<>(
                Stream.of(parts).flatMap(part -> part.selects.stream()).toList(), result);
    }

    public static <R> Query<List<R>> concat(Query<List<R>> first, Query<List<R>> second) {
        return of(
                () -> Stream.concat(first.get().stream(), second.get().stream()).toList(), first, second);
    }

    /** Reads them all in one statement, and so as of one moment. A page's time goes on round trips, not on rows. */
    public static void fetch(Query<?>... queries) {
        Select.runTogether(Stream.of(queries)
                .flatMap(query -> query.selects.stream())
                .distinct()
                .toList());
    }

    public <R> Query<R> map(Function<T, R> function) {
        return of(() -> function.apply(get()), this);
    }

    /** Reads all its parts in one statement, and returns its result. */
    public T fetched() {
        fetch(this);
        return get();
    }

    @Override
    public T get() {
        return result.get();
    }
}
