package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.text.Names;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Writes many rows with one statement. */
@Component
public class BatchWriter {
    private final JdbcTemplate jdbc;

    BatchWriter(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Runs the statement for each item, with the parameters that {@link #row} makes of it. */
    public <T> void write(String sql, Collection<T> items, Function<T, @Nullable Object[]> parameters) {
        if (items.isEmpty()) {
            return;
        }
        jdbc.execute(sql, (PreparedStatement statement) -> {
            for (T item : items) {
                int position = 1;
                for (Object value : parameters.apply(item)) {
                    set(statement, position++, value);
                }
                statement.addBatch();
            }
            return statement.executeBatch();
        });
    }

    public static @Nullable Object[] row(@Nullable Object... values) {
        return values;
    }

    /** The driver's {@code setObject} tries its codecs one by one, which is slow. */
    private static void set(PreparedStatement statement, int position, @Nullable Object value) throws SQLException {
        if (value instanceof String text) {
            statement.setString(position, text);
        } else if (value instanceof Identifier id) {
            statement.setString(position, id.value());
        } else if (value instanceof Integer || value instanceof Long) {
            statement.setLong(position, ((Number) value).longValue());
        } else if (value instanceof BigDecimal amount) {
            statement.setBigDecimal(position, amount);
        } else if (value instanceof Enum<?> constant) {
            statement.setString(position, Names.code(constant));
        } else if (value instanceof YearMonth month) {
            statement.setObject(position, month.atDay(1));
        } else if (value instanceof List<?> list) {
            statement.setString(position, StringUtils.collectionToDelimitedString(list, "|"));
        } else {
            statement.setObject(position, value);
        }
    }
}
