package hu.kapcsolat.feed.feedtype;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The months that have staged or stored bills. */
@Repository
class BilledMonthRepository {

    /** Counting a month's stored rows stops here, as that many are no slip. */
    private static final int PLENTY = 1000;

    private final JdbcClient jdbc;

    BilledMonthRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    SortedSet<YearMonth> findAll() {
        return new TreeSet<>(Stream.of("staged", "charge", "invoice")
                .flatMap(table -> jdbc
                        .sql("SELECT DISTINCT month FROM " + table)
                        .query((row, n) -> Columns.month(row, "month"))
                        .list()
                        .stream())
                .toList());
    }

    /** Returns roughly how many bills these months have. */
    long weigh(MonthRange months) {
        return Stream.of("staged", "charge")
                .mapToLong(table -> jdbc.sql(
                                "SELECT COUNT(*) FROM (SELECT 1 FROM %s WHERE month BETWEEN ? AND ? LIMIT %d) bills"
                                        .formatted(table, PLENTY))
                        .params(months.firstDay(), months.lastDay())
                        .query(Long.class)
                        .single())
                .sum();
    }
}
