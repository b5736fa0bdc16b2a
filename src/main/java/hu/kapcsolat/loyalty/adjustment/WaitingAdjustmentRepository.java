package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each agent has booked alone in a day, and what waits for approval. */
@Repository
public class WaitingAdjustmentRepository {
    private final JdbcClient jdbc;

    WaitingAdjustmentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the agent's sum for the day, and locks it, so that two tabs cannot both stay under the limit. */
    long lockTotal(String login, LocalDate day) {
        jdbc.sql(
                        "INSERT INTO adjustment_total (login, day, points) VALUES (?, ?, 0) ON DUPLICATE KEY UPDATE points = points")
                .params(login, day)
                .update();
        return jdbc.sql("SELECT points FROM adjustment_total WHERE login = ? AND day = ?")
                .params(login, day)
                .query(Long.class)
                .single();
    }

    void addToTotal(String login, LocalDate day, long points) {
        jdbc.sql("UPDATE adjustment_total SET points = points + ? WHERE login = ? AND day = ?")
                .params(points, login, day)
                .update();
    }

    void add(WaitingAdjustment asked) {
        jdbc.sql(
                        "INSERT INTO waiting_adjustment (customer_id, unit_key, points, reason, login, asked_on) VALUES (?, ?, ?, ?, ?, ?)")
                .params(
                        asked.customerId(),
                        asked.unitKey(),
                        asked.points(),
                        asked.reason(),
                        asked.login(),
                        asked.askedOn())
                .update();
    }

    public List<WaitingAdjustment> findOldest(int most) {
        return jdbc.sql("SELECT * FROM waiting_adjustment ORDER BY id LIMIT ?")
                .param(most)
                .query(WaitingAdjustmentRepository::waiting)
                .list();
    }

    /** Takes it off the list in the caller's transaction. Of two who decide at once, one gets it. */
    Optional<WaitingAdjustment> take(long id) {
        return jdbc.sql("DELETE FROM waiting_adjustment WHERE id = ? RETURNING *")
                .param(id)
                .query(WaitingAdjustmentRepository::waiting)
                .optional();
    }

    Optional<WaitingAdjustment> find(long id) {
        return jdbc.sql("SELECT * FROM waiting_adjustment WHERE id = ?")
                .param(id)
                .query(WaitingAdjustmentRepository::waiting)
                .optional();
    }

    private static WaitingAdjustment waiting(ResultSet row, int rowNumber) throws SQLException {
        return new WaitingAdjustment(
                row.getLong("id"),
                CustomerColumns.customerId(row),
                row.getString("unit_key"),
                row.getLong("points"),
                row.getString("reason"),
                row.getString("login"),
                Columns.date(row, "asked_on"));
    }
}
