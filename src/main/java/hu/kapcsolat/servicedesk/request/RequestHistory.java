package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What happened to a request, kept as words in both languages so that it reads the same after the texts change. */
@Repository
class RequestHistory {
    private static final Duration REPEAT_WITHIN = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final Translator messages;

    RequestHistory(JdbcClient jdbc, Translator messages) {
        this.jdbc = jdbc;
        this.messages = messages;
    }

    void add(ServiceRequest request, Instant time, RequestEventType step, Phrase text) {
        jdbc.sql("INSERT INTO request_event VALUES (NULL, ?, ?, ?, ?, ?)")
                .params(
                        request.reference(),
                        Columns.utc(time),
                        Names.code(step),
                        messages.getMessage(text, Locale.ENGLISH),
                        messages.getMessage(text, Translator.HUNGARIAN))
                .update();
    }

    /** Oldest first. */
    List<RequestEvent> of(ServiceRequest request) {
        return jdbc.sql("SELECT * FROM request_event WHERE reference = ? ORDER BY id")
                .param(request.reference())
                .query((row, n) -> new RequestEvent(
                        Columns.instant(row, "happened_at"),
                        Columns.constant(row, "step", RequestEventType.class),
                        Phrase.bilingual(row.getString("text_en"), row.getString("text_hu"))))
                .list();
    }

    /** Whether the same has just happened, as after a second press of the button. */
    boolean endsWith(ServiceRequest request, Instant now, RequestEventType step, Phrase text) {
        List<RequestEvent> events = of(request);
        RequestEvent last = events.get(events.size() - 1);
        return last.step() == step
                && last.time().plus(REPEAT_WITHIN).isAfter(now)
                && messages.getMessage(last.text(), Locale.ENGLISH).equals(messages.getMessage(text, Locale.ENGLISH));
    }
}
