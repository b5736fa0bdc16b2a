package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class RequestEventRepository {

    private final JdbcClient jdbc;

    RequestEventRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String reference, RequestEvent event) {
        jdbc.sql(
                        "INSERT INTO request_event (reference, happened_at, step, text_en, text_hu, agent) VALUES (?, ?, ?, ?, ?, ?)")
                .params(
                        reference,
                        Columns.utc(event.time()),
                        Names.code(event.step()),
                        event.words().en(),
                        event.words().hu())
                .param(event.agent())
                .update();
    }

    /** Returns the request's events, oldest first. */
    List<RequestEvent> findAll(String reference) {
        return jdbc.sql("SELECT * FROM request_event WHERE reference = ? ORDER BY id")
                .param(reference)
                .query((row, n) -> new RequestEvent(
                        Columns.instant(row, "happened_at"),
                        Columns.constant(row, "step", RequestEventType.class),
                        Columns.bilingual(row, "text"),
                        row.getString("agent")))
                .list();
    }
}
