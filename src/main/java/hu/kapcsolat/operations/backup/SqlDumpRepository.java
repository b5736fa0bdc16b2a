package hu.kapcsolat.operations.backup;

import hu.kapcsolat.platform.database.Columns;
import java.io.IOException;
import java.io.Writer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes a database as SQL, one statement to a line. A dump carries its own schema, so any later version can
 * load and then migrate it.
 */
final class SqlDumpRepository {
    private static final int ROWS_FETCHED = 1000;
    private static final int STATEMENT_LENGTH = 500_000;

    private SqlDumpRepository() {}

    /** Writes the database as it stood at one moment, whatever commits meanwhile, and returns how many tables it has. */
    static int write(Connection database, Writer out) throws SQLException, IOException {
        try (Statement sql = database.createStatement()) {
            sql.execute("SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            sql.execute("START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
            List<String> tables = column(sql, "SHOW TABLES", 1);
            for (String table : tables) {
                writeLine(
                        out, column(sql, "SHOW CREATE TABLE `" + table + "`", 2).get(0));
                writeRows(sql, table, out);
            }
            for (String trigger : column(sql, "SHOW TRIGGERS", 1)) {
                writeLine(
                        out,
                        column(sql, "SHOW CREATE TRIGGER `" + trigger + "`", 3)
                                .get(0)
                                .replaceFirst("DEFINER=\\S+ ", ""));
            }
            return tables.size();
        }
    }

    private static void writeRows(Statement sql, String table, Writer out) throws SQLException, IOException {
        sql.setFetchSize(ROWS_FETCHED);
        StringBuilder values = new StringBuilder();
        try (ResultSet rows = sql.executeQuery("SELECT * FROM `" + table + "`")) {
            boolean[] binary = binaryColumns(rows.getMetaData());
            for (boolean more = rows.next(); more; ) {
                for (int column = 0; column < binary.length; column++) {
                    values.append(column > 0 ? "," : values.isEmpty() ? "(" : ",(");
                    appendLiteral(rows, column + 1, binary[column], values);
                }
                values.append(')');
                more = rows.next();
                if (!more || values.length() > STATEMENT_LENGTH) {
                    writeLine(out, "INSERT INTO `" + table + "` VALUES " + values);
                    values.setLength(0);
                }
            }
        }
    }

    private static boolean[] binaryColumns(ResultSetMetaData columns) throws SQLException {
        boolean[] binary = new boolean[columns.getColumnCount()];
        for (int column = 0; column < binary.length; column++) {
            binary[column] = columns.getColumnTypeName(column + 1).matches(".*(BLOB|BINARY)");
        }
        return binary;
    }

    private static void appendLiteral(ResultSet row, int column, boolean binary, StringBuilder out)
            throws SQLException {
        byte[] bytes = binary ? row.getBytes(column) : null;
        String text = binary ? null : Columns.text(row, column);
        if (bytes != null) {
            out.append("x'").append(HexFormat.of().formatHex(bytes)).append('\'');
        } else if (text != null) {
            out.append('\'').append(escaped(text)).append('\'');
        } else {
            out.append("NULL");
        }
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\")
                .replace("'", "''")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\0", "\\0");
    }

    private static List<String> column(Statement sql, String query, int column) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(column));
            }
        }
        return values;
    }

    private static void writeLine(Writer out, String statement) throws IOException {
        out.write(statement.replace('\n', ' ') + ";\n");
    }
}
