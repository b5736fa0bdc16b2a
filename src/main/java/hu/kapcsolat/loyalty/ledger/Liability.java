package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The points that all customers hold together. It reads every lot, so it is for an occasional look. */
@Repository
public class Liability {
    private final JdbcClient jdbc;

    Liability(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Balance on(LocalDate day) {
        List<Balance.Expiry> all = jdbc.sql(
                        "SELECT usable_through, SUM(remaining) points FROM lot WHERE remaining > 0 GROUP BY 1 ORDER BY 1")
                .query((row, n) -> new Balance.Expiry(Columns.date(row, "usable_through"), row.getLong("points")))
                .list();
        return new Balance(
                all.stream().filter(due -> !due.lastDay().isBefore(day)).toList(),
                all.stream()
                        .filter(due -> due.lastDay().isBefore(day))
                        .mapToLong(Balance.Expiry::points)
                        .sum(),
                jdbc.sql("SELECT IFNULL(SUM(points), 0) FROM debt")
                        .query(Long.class)
                        .single());
    }
}
