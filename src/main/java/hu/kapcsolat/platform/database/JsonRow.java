package hu.kapcsolat.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.util.StringUtils;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Shows a JSON array as a row of a result set, so that one mapper reads a row however it was fetched. */
record JsonRow(List<String> names, List<@Nullable String> values) implements InvocationHandler {

    private static final ObjectReader ARRAY = JsonMapper.shared().readerForListOf(String.class);

    static <R> List<R> mapAll(String columns, List<String> arrays, RowMapper<R> mapper) {
        List<String> names = Stream.of(StringUtils.tokenizeToStringArray(columns, ","))
                .map(StringUtils::unqualify)
                .toList();
        List<R> rows = new ArrayList<>();
        try {
            for (String array : arrays) {
                Object row = Proxy.newProxyInstance(
                        JsonRow.class.getClassLoader(),
                        new Class<?>[] {ResultSet.class},
                        new JsonRow(names, ARRAY.readValue(array)));
                rows.add(mapper.mapRow((ResultSet) row, rows.size()));
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return rows;
    }

    @Override
    public @Nullable Object invoke(Object row, Method getter, Object[] arguments) {
        String text = values.get(names.indexOf((String) arguments[0]));
        return switch (getter.getName()) {
            case "getString" -> text;
            case "getBoolean" -> "1".equals(text);
            case "getInt" -> Integer.valueOf(requireNonNullElse(text, "0"));
            case "getLong" -> Long.valueOf(requireNonNullElse(text, "0"));
            case "getBigDecimal" -> text == null ? null : new BigDecimal(text);
            case "getObject" ->
                text == null
                        ? null
                        : arguments[1] == LocalDate.class
                                ? LocalDate.parse(text)
                                : LocalDateTime.parse(text.replace(' ', 'T'));
            default -> throw new UnsupportedOperationException(getter.getName());
        };
    }
}
