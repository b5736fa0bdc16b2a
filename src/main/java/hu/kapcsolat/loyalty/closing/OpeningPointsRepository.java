package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads the points that were brought over from an earlier system. */
@Repository
class OpeningPointsRepository {

    private final JdbcClient jdbc;

    OpeningPointsRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The latest day on which any were credited, and how many lots have it. */
    record LatestCredit(LocalDate day, long lots) {

        /** A month's points are dated the first of the next, or by some systems its own last day. */
        YearMonth month() {
            return YearMonth.from(day.plusDays(1)).minusMonths(1);
        }
    }

    Optional<LatestCredit> latestCredit() {
        return jdbc.sql(
                        "SELECT credited_on, COUNT(*) FROM opening_points WHERE points > 0 GROUP BY credited_on ORDER BY credited_on DESC LIMIT 1")
                .query((row, n) -> new LatestCredit(Columns.date(row, "credited_on"), row.getLong(2)))
                .optional();
    }
}
