package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.i18n.BilingualText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the column types that JDBC leaves to us. A month is stored as its first day, and a time in UTC. */
public final class Columns {
    private Columns() {}

    public static LocalDate date(ResultSet row, String column) throws SQLException {
        return row.getObject(column, LocalDate.class);
    }

    public static @Nullable LocalDate dateOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column, LocalDate.class);
    }

    public static YearMonth month(ResultSet row, String column) throws SQLException {
        return YearMonth.from(date(row, column));
    }

    public static @Nullable YearMonth monthOrNull(ResultSet row, String column) throws SQLException {
        LocalDate day = dateOrNull(row, column);
        return day == null ? null : YearMonth.from(day);
    }

    public static <E extends Enum<E>> E constant(ResultSet row, String column, Class<E> type) throws SQLException {
        return Enum.valueOf(type, row.getString(column).toUpperCase(Locale.ROOT));
    }

    /** Reads a list whose items are joined with {@code |}. */
    public static List<String> list(ResultSet row, String column) throws SQLException {
        String joined = row.getString(column);
        return joined == null || joined.isEmpty() ? List.of() : List.of(joined.split("\\|", -1));
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, LocalDateTime.class).toInstant(ZoneOffset.UTC);
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        return row.getString(column) == null ? null : instant(row, column);
    }

    /** Returns any value as text. The driver's own text for a time drops the leading zeros of its fraction. */
    public static @Nullable String text(ResultSet row, int column) throws SQLException {
        return row.getMetaData().getColumnType(column) == Types.TIMESTAMP
                ? Objects.toString(row.getObject(column, LocalDateTime.class), null)
                : row.getString(column);
    }

    public static LocalDateTime now(Clock clock) {
        return utc(clock.instant());
    }

    public static LocalDateTime utc(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC);
    }

    public static <E extends Enum<E>> @Nullable E constantOrNull(ResultSet row, String column, Class<E> type)
            throws SQLException {
        return row.getString(column) == null ? null : constant(row, column, type);
    }

    /** Reads the pair of columns whose names end in {@code _en} and {@code _hu}. */
    public static BilingualText bilingual(ResultSet row, String column) throws SQLException {
        return new BilingualText(row.getString(column + "_en"), row.getString(column + "_hu"));
    }
}
