package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class MessageQueueRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    MessageQueueRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public long countQueued(Channel channel) {
        return jdbc.sql("SELECT COUNT(*) FROM queued_message WHERE channel = ? AND due_at IS NOT NULL")
                .param(Names.code(channel))
                .query(Long.class)
                .single();
    }

    public long countSetAside() {
        return jdbc.sql("SELECT COUNT(*) FROM queued_message WHERE due_at IS NULL")
                .query(Long.class)
                .single();
    }

    /** Queues again all that was set aside, and returns how many that is. */
    public int retrySetAside() {
        return jdbc.sql("UPDATE queued_message SET due_at = queued_at, tries = 0, refusals = 0 WHERE due_at IS NULL")
                .update();
    }

    void addAll(List<QueuedMessage> messages) {
        batches.write(
                """
                INSERT INTO queued_message (channel, recipient, priority, customer_ids, language, subject, body, page, tries, queued_at, due_at)
                VALUES (?, ?, ?, ?, ?, LEFT(?, 200), ?, ?, 0, ?, ?)""",
                messages,
                message -> row(
                        message.channel(),
                        message.address(),
                        message.priority().rank,
                        message.about(),
                        message.language().getLanguage(),
                        message.subject(),
                        message.body(),
                        message.page(),
                        Columns.utc(message.queuedAt()),
                        Columns.utc(message.queuedAt())));
    }

    List<QueuedMessage> findDue(Channel channel, List<Priority> priorities, Instant now, int most) {
        return jdbc.sql("""
                SELECT * FROM queued_message FORCE INDEX (message_by_turn)
                WHERE channel = :channel AND priority IN (:ranks) AND due_at <= :now ORDER BY priority, due_at, id LIMIT :most""")
                .params(Map.of(
                        "channel",
                        Names.code(channel),
                        "ranks",
                        priorities.stream().map(priority -> priority.rank).toList(),
                        "now",
                        Columns.utc(now),
                        "most",
                        most))
                .query(MessageQueueRepository::message)
                .list();
    }

    /** Counts a try, and says when the next is due. Of the nodes that have read the message, one gets true. */
    boolean claim(QueuedMessage message, Instant next) {
        return jdbc.sql(
                                "UPDATE queued_message SET tries = tries + 1, due_at = ? WHERE id = ? AND tries = ? AND parts_sent = ?")
                        .params(
                                Columns.utc(next),
                                message.id(),
                                message.attempts().tries(),
                                message.attempts().partsSent())
                        .update()
                == 1;
    }

    /** Takes a claim back, and leaves the message at the head of the queue. */
    void release(long id) {
        jdbc.sql("UPDATE queued_message SET tries = tries - 1, due_at = queued_at WHERE id = ?")
                .param(id)
                .update();
    }

    /** Without a time, it sets the message aside. */
    void reschedule(long id, @Nullable Instant next, int refusals) {
        jdbc.sql("UPDATE queued_message SET due_at = ?, refusals = ? WHERE id = ?")
                .param(next == null ? null : Columns.utc(next))
                .params(refusals, id)
                .update();
    }

    void move(long id, Channel channel, String body) {
        jdbc.sql("UPDATE queued_message SET channel = ?, body = ?, parts_sent = 0, due_at = queued_at WHERE id = ?")
                .params(Names.code(channel), body, id)
                .update();
    }

    void setPartsSent(long id, int parts) {
        jdbc.sql("UPDATE queued_message SET parts_sent = ? WHERE id = ?")
                .params(parts, id)
                .update();
    }

    void delete(long id) {
        jdbc.sql("DELETE FROM queued_message WHERE id = ?").param(id).update();
    }

    int deleteSetAsideQueuedBefore(Instant time) {
        return jdbc.sql("DELETE FROM queued_message WHERE due_at IS NULL AND queued_at < ?")
                .param(Columns.utc(time))
                .update();
    }

    private static QueuedMessage message(ResultSet row, int rowNumber) throws SQLException {
        return new QueuedMessage(
                row.getLong("id"),
                Columns.constant(row, "channel", Channel.class),
                row.getString("recipient"),
                Priority.ofRank(row.getInt("priority")),
                Columns.list(row, "customer_ids").stream().map(CustomerId::new).toList(),
                Locale.forLanguageTag(row.getString("language")),
                row.getString("subject"),
                row.getString("body"),
                row.getString("page"),
                Columns.instant(row, "queued_at"),
                new QueuedMessage.Attempts(row.getInt("tries"), row.getInt("refusals"), row.getInt("parts_sent")));
    }
}
