package hu.kapcsolat.loyalty.finance;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class MonthTotalRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    MonthTotalRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public List<MonthTotal> findIn(MonthRange months) {
        return jdbc.sql("SELECT * FROM month_total WHERE month BETWEEN ? AND ? ORDER BY month, item, subject")
                .params(months.firstDay(), months.lastDay())
                .query((row, n) -> new MonthTotal(
                        Columns.month(row, "month"),
                        row.getString("item"),
                        row.getString("subject"),
                        row.getLong("points"),
                        row.getBigDecimal("forints")))
                .list();
    }

    /** Stores the totals together, in the caller's transaction. If somebody else has stored the first one, it stores none and returns false. */
    public boolean add(List<MonthTotal> totals) {
        String into = " INTO month_total (month, item, subject, points, forints) VALUES (?, ?, ?, ?, ?)";
        MonthTotal first = totals.get(0);
        if (jdbc.sql("INSERT IGNORE" + into)
                        .params(first.month().atDay(1), first.item(), first.subject(), first.points(), first.forints())
                        .update()
                == 0) {
            return false;
        }
        batches.write(
                "INSERT" + into,
                totals.subList(1, totals.size()),
                total ->
                        BatchWriter.row(total.month(), total.item(), total.subject(), total.points(), total.forints()));
        return true;
    }
}
