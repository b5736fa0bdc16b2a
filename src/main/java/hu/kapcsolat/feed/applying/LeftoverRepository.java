package hu.kapcsolat.feed.applying;

import hu.kapcsolat.feed.format.FeedType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Deletes what belongs to the staged rows alone, and must go when they are removed. */
@Repository
class LeftoverRepository {
    private final JdbcClient jdbc;

    LeftoverRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void delete(FeedType type) {
        switch (type) {
            case CUSTOMERS ->
                deleteBy(
                        "customer_id",
                        "mailed_code",
                        "mail_preference",
                        "notice",
                        "reminder_sent",
                        "forfeiture",
                        "standing_order",
                        "card",
                        "former_value",
                        "repair_due");
            case CONTRACTS -> deleteBy("customer_id, contract_id", "former_value");
            case BUNDLES -> deleteBy("bundle_id", "bundle_member", "bundle_watch", "group_invitation");

            default -> {}
        }
    }

    /**
     * Frees the numbers of the staged units' stopped cards that nobody was sent or has blocked, so that the right unit
     * can have them.
     */
    void deleteUnusedCards() {
        jdbc.sql("""
                DELETE card FROM staged STRAIGHT_JOIN card USING (customer_id, contract_id)
                WHERE stopped_on IS NOT NULL AND blocked_on IS NULL
                  AND NOT EXISTS (SELECT 1 FROM card_order o WHERE o.card_id = card.card_id)""").update();
    }

    private void deleteBy(String key, String... tables) {
        for (String table : tables) {
            jdbc.sql("DELETE t FROM staged STRAIGHT_JOIN %s t USING (%s)".formatted(table, key))
                    .update();
        }
    }
}
