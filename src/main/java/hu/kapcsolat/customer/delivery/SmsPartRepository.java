package hu.kapcsolat.customer.delivery;

import hu.kapcsolat.platform.database.Columns;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The parts of long messages that are not yet whole. They are kept here because each may arrive at another node. */
@Repository
class SmsPartRepository {

    private static final String OF_TEXT = " FROM sms_part WHERE sender = ? AND reference = ? AND total = ?";

    private final JdbcClient jdbc;

    SmsPartRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(String sender, SmsPart part, Instant now) {
        jdbc.sql(
                        "REPLACE INTO sms_part (sender, reference, total, position, content, received_at) VALUES (?, ?, ?, ?, ?, ?)")
                .params(sender, part.reference(), part.total(), part.position(), part.content(), Columns.utc(now))
                .update();
    }

    /** Returns and deletes the whole text's bytes, if all its parts are there. Of two callers, one gets them. */
    Optional<byte[]> takeWhole(String sender, SmsPart any) {
        List<Object> key = List.of(sender, any.reference(), any.total());
        List<byte[]> parts = jdbc.sql("SELECT content" + OF_TEXT + " ORDER BY position FOR UPDATE")
                .params(key)
                .query((row, n) -> row.getBytes(1))
                .list();
        if (parts.size() < any.total()) {
            return Optional.empty();
        }
        jdbc.sql("DELETE" + OF_TEXT).params(key).update();
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        parts.forEach(whole::writeBytes);
        return Optional.of(whole.toByteArray());
    }

    void deleteReceivedBefore(Instant time) {
        jdbc.sql("DELETE FROM sms_part WHERE received_at < ?")
                .param(Columns.utc(time))
                .update();
    }
}
