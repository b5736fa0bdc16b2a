package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What staff tell each other of a request. Its subscriber sees none of it. */
@Repository
class RequestNoteRepository {
    private final JdbcClient jdbc;

    RequestNoteRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Note(Instant writtenAt, String login, String text) {}

    void add(String reference, Note note) {
        jdbc.sql("INSERT INTO request_note (reference, written_at, login, note) VALUES (?, ?, ?, ?)")
                .params(reference, Columns.utc(note.writtenAt()), note.login(), note.text())
                .update();
    }

    List<Note> findAll(String reference) {
        return jdbc.sql("SELECT * FROM request_note WHERE reference = ? ORDER BY id")
                .param(reference)
                .query((row, n) ->
                        new Note(Columns.instant(row, "written_at"), row.getString("login"), row.getString("note")))
                .list();
    }
}
