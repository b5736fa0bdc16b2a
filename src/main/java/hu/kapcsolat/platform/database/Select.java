package hu.kapcsolat.platform.database;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One {@code SELECT} of a {@link Query}, with its rows once they have been read. */
final class Select<R> {

    private final JdbcClient jdbc;
    private final String columns;
    private final String from;
    private final Map<String, ?> parameters;
    private final RowMapper<R> mapper;
    private @Nullable List<R> rows;

    Select(JdbcClient jdbc, String columns, String from, Map<String, ?> parameters, RowMapper<R> mapper) {
        this.jdbc = jdbc;
        this.columns = columns;
        this.from = from;
        this.parameters = parameters;
        this.mapper = mapper;
    }

    List<R> rows() {
        if (rows == null) {
            rows = jdbc.sql("SELECT " + columns + " FROM " + from)
                    .params(parameters)
                    .query(mapper)
                    .list();
        }
        return rows;
    }

    /** The parts of a union must have the same columns, so each row comes as its part's number and a JSON array. */
    static void runTogether(List<Select<?>> selects) {
        List<Select<?>> unread =
                selects.stream().filter(select -> select.rows == null).toList();
        if (unread.isEmpty()) {
            return;
        }
        StringJoiner union = new StringJoiner(" UNION ALL ");
        Map<String, Object> parameters = new HashMap<>();
        List<List<String>> arrays = new ArrayList<>();
        for (Select<?> select : unread) {
            String prefix = "p" + arrays.size() + "_";
            union.add("SELECT " + arrays.size() + ", JSON_ARRAY(" + select.columns + ") FROM "
                    + select.from.replace(":", ":" + prefix));
            select.parameters.forEach((name, value) -> parameters.put(prefix + name, value));
            arrays.add(new ArrayList<>());
        }
        unread.get(0).jdbc.sql(union.toString()).params(parameters).query(row -> {
            arrays.get(row.getInt(1)).add(row.getString(2));
        });
        IntStream.range(0, unread.size()).forEach(part -> unread.get(part).take(arrays.get(part)));
    }

    private void take(List<String> arrays) {
        rows = arrays.isEmpty() ? List.of() : JsonRow.mapAll(columns, arrays, mapper);
    }
}
