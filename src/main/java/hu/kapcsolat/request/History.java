package hu.kapcsolat.request;

import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.database.Columns;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What happened to a request, kept as words in both languages so that it reads the same after the texts change. */
@Repository
class History {
    private static final Duration REPEAT_WITHIN = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final Messages messages;

    History(JdbcClient jdbc, Messages messages) {
        this.jdbc = jdbc;
        this.messages = messages;
    }

    enum Step {
        FILED,
        OPENED,
        REPLIED,
        ANSWERED,
        EXTENDED,
        RESOLVED,
        REJECTED,
        WITHDRAWN
    }

    record Event(Instant time, Step step, Phrase text) {
        public Phrase heading() {
            return Phrase.of("step", step);
        }
    }

    void add(Request request, Instant time, Step step, Phrase text) {
        jdbc.sql("INSERT INTO request_event VALUES (NULL, ?, ?, ?, ?, ?)")
                .params(
                        request.reference(),
                        Columns.utc(time),
                        Names.code(step),
                        messages.getMessage(text, Locale.ENGLISH),
                        messages.getMessage(text, Messages.HUNGARIAN))
                .update();
    }

    /** Oldest first. */
    List<Event> of(Request request) {
        return jdbc.sql("SELECT * FROM request_event WHERE reference = ? ORDER BY id")
                .param(request.reference())
                .query((row, n) -> new Event(
                        Columns.instant(row, "happened_at"),
                        Columns.constant(row, "step", Step.class),
                        Phrase.bilingual(row.getString("text_en"), row.getString("text_hu"))))
                .list();
    }

    /** Whether the same has just happened, as after a second press of the button. */
    boolean endsWith(Request request, Instant now, Step step, Phrase text) {
        List<Event> events = of(request);
        Event last = events.get(events.size() - 1);
        return last.step() == step
                && last.time().plus(REPEAT_WITHIN).isAfter(now)
                && messages.getMessage(last.text(), Locale.ENGLISH).equals(messages.getMessage(text, Locale.ENGLISH));
    }
}
