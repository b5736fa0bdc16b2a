package hu.kapcsolat.support;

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
        return in(database.sql(
                        "SELECT body FROM queued_message WHERE customer_ids = ? AND priority = 0 ORDER BY id DESC LIMIT 1")
                .param(customerId)
                .query(String.class)
                .single());
    }
}
