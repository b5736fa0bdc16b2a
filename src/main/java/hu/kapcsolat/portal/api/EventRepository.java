package hu.kapcsolat.portal.api;

import hu.kapcsolat.platform.csv.NumberedExport;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Puts the numbered rows of several exports into one order. */
@Repository
class EventRepository {
    static final String TABLE = "api_event";

    private final JdbcClient jdbc;

    EventRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Entry(long sequence, String export, long number) {}

    /** Lists the export's rows that have been numbered since the last time, and returns how many. */
    int addNew(NumberedExport export, int most) {
        long last = jdbc.sql("SELECT IFNULL(MAX(number), 0) FROM api_event WHERE export = ?")
                .param(export.name())
                .query(Long.class)
                .single();
        return jdbc.sql("INSERT IGNORE INTO api_event (export, number) SELECT ?, sequence FROM " + export.table()
                        + " WHERE sequence > ? ORDER BY sequence LIMIT ?")
                .params(export.name(), last, most)
                .update();
    }

    List<Entry> findAfter(long after, int most) {
        return jdbc.sql("SELECT * FROM api_event WHERE sequence > ? ORDER BY sequence LIMIT ?")
                .params(after, most)
                .query((row, n) -> new Entry(row.getLong("sequence"), row.getString("export"), row.getLong("number")))
                .list();
    }
}
