package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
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

    Optional<LocalDate> latestCreditDay() {
        return jdbc.sql("SELECT MAX(credited_on) day FROM opening_points WHERE points > 0 HAVING day IS NOT NULL")
                .query((row, n) -> Columns.date(row, "day"))
                .optional();
    }
}
