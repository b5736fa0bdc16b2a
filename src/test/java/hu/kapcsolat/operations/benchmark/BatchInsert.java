package hu.kapcsolat.operations.benchmark;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/**
 * What the import is measured against: plain JDBC batches of rows like the feed's, in key order, into an empty copy of
 * their table.
 */
final class BatchInsert {
    private static final int BATCH = 5_000;
    private static final int RUNS = 3;

    private BatchInsert() {}

    /** The median of three runs. */
    static double seconds(DataSource database, long rows) throws SQLException {
        List<Double> runs = new ArrayList<>();
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            while (runs.size() < RUNS) {
                sql.execute("CREATE TABLE baseline LIKE charge");
                long start = System.nanoTime();
                insert(connection, rows);
                runs.add(ResultTable.secondsSince(start));
                sql.execute("DROP TABLE baseline");
            }
        }
        return ResultTable.median(runs);
    }

    private static void insert(Connection connection, long rows) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("""
                INSERT INTO baseline (month, contract_id, net_amount, incoming_minutes, gross_amount, invoice_number, due_on)
                VALUES (?, ?, ?, ?, ?, ?, ?)""")) {
            for (long row = 1; row <= rows; row++) {
                insert.setObject(1, LocalDate.of(2026, 10, 1));
                insert.setString(2, "K" + (100_000_000 + row));
                insert.setBigDecimal(3, BigDecimal.valueOf(row % 9000));
                insert.setLong(4, row % 240);
                insert.setBigDecimal(5, BigDecimal.valueOf(row % 9000 * 127, 2));
                insert.setString(6, "2026-10/" + (10_000_000 + row));
                insert.setObject(7, LocalDate.of(2026, 11, 15));
                insert.addBatch();
                if (row % BATCH == 0 || row == rows) {
                    insert.executeBatch();
                }
            }
        }
        connection.commit();
    }
}
