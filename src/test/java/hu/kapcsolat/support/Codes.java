package hu.kapcsolat.support;

import java.util.List;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads the codes that the portal sends. */
public final class Codes {

    private static final Pattern CODE = Pattern.compile("\\b(\\d{6}|[A-Z\\d]{4}-[A-Z\\d]{4})\\b");

    private Codes() {}

    public static String in(String message) {
        return CODE.matcher(message).results().findFirst().orElseThrow().group();
    }

    /** Returns the customer's latest code, from a portal that does no background work and so sends nothing. */
    public static String queued(JdbcClient database, String customerId) {
        return in(messagesAfter(0, database, customerId).get(0));
    }

    /** Returns the customer's queued messages that carry a code, newest first. A running portal queues others too. */
    static List<String> messagesAfter(long messageId, JdbcClient database, String customerId) {
        return database.sql(
                        "SELECT body FROM queued_message WHERE id > ? AND customer_ids = ? AND priority = 0 ORDER BY id DESC")
                .params(messageId, customerId)
                .query(String.class)
                .list();
    }
}
