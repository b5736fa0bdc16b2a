package hu.kapcsolat.operations.backup;

import java.io.IOException;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** What a backup holds of a database, as text. */
public final class Dumps {

    private Dumps() {}

    public static String of(DataSource source) throws SQLException, IOException {
        StringWriter text = new StringWriter();
        try (Connection database = source.getConnection();
                Statement sql = database.createStatement()) {
            SqlDumpRepository.write(database, text);
            // The connection goes back to the pool.
            sql.execute("COMMIT");
            sql.execute("SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED");
        }
        return text.toString();
    }
}
