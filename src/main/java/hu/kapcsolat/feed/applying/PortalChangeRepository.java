package hu.kapcsolat.feed.applying;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A change made in the portal stands until the feed brings a new value for that field. */
@Repository
class PortalChangeRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    PortalChangeRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    private record Move(
            String customerId, String was, @Nullable String fed) {}

    /** While the stored rows still have the feed's old values. */
    void giveWay(FeedType kind) {
        switch (kind) {
            case CUSTOMERS -> {
                moveCardAddresses();
                overruleAmendments("customer USING (customer_id)", "email", "address");
            }
            case CONTRACTS -> {
                overruleAmendments("contract USING (contract_id)", "ended_on");
                mergeSettings();
            }
            case PLANS -> overruleAmendments("contract_plan USING (contract_id, since)", "term_ends_on");
            case REGISTRATIONS ->
                overruleAmendments("registration USING (customer_id, with_customer_id)", "declared_on", "card_address");
            case OFFERS -> mergeOffers();
            default -> {}
        }
    }

    private void overruleAmendments(String join, String... columns) {
        for (String column : columns) {
            jdbc.sql(
                            "UPDATE staged s STRAIGHT_JOIN %s SET portal_%2$s = NULL WHERE portal_%2$s IS NOT NULL AND NOT s.%2$s <=> %3$s.%2$s"
                                    .formatted(join, column, join.substring(0, join.indexOf(' '))))
                    .update();
        }
    }

    /** A card that follows a postal address given in the portal goes on following when the feed replaces that. */
    private void moveCardAddresses() {
        List<Move> moves = jdbc.sql("""
                        SELECT IFNULL(member.customer_id, c.customer_id) customer_id, c.portal_address was, s.address fed
                        FROM staged s STRAIGHT_JOIN customer c USING (customer_id)
                          LEFT JOIN customer member FORCE INDEX (group_id) ON member.group_id = c.group_id
                        WHERE c.portal_address IS NOT NULL AND NOT s.address <=> c.address""")
                .query((row, n) -> new Move(row.getString("customer_id"), row.getString("was"), row.getString("fed")))
                .list();
        for (String side : List.of("customer_id", "with_customer_id")) {
            batches.write(
                    "UPDATE registration SET portal_card_address = ? WHERE portal_card_address = ? AND " + side
                            + " = ?",
                    moves,
                    move -> BatchWriter.row(move.fed(), move.was(), move.customerId()));
        }
    }

    /** A later plan row that repeats a term's end brings no new value, so a suspension's extension stands. */
    void carryMovedTermEnds() {
        jdbc.sql("""
                UPDATE staged s STRAIGHT_JOIN contract_plan earlier ON earlier.contract_id = s.contract_id AND earlier.since < s.since
                STRAIGHT_JOIN contract_plan p ON p.contract_id = s.contract_id AND p.since = s.since
                SET p.portal_term_ends_on = earlier.portal_term_ends_on
                WHERE s.term_ends_on IS NOT NULL AND earlier.term_ends_on = s.term_ends_on
                    AND earlier.portal_term_ends_on IS NOT NULL AND p.portal_term_ends_on IS NULL""").update();
    }

    /** Only what the feed has changed reaches the offer on sale, which the back office may have edited. */
    private void mergeOffers() {
        jdbc.sql("UPDATE staged s JOIN fed_offer was USING (offer_id) JOIN reward_offer o USING (offer_id) SET "
                        + Stream.of("name_hu", "name_en", "points", "first_day", "last_day")
                                .map("o.%1$s = IF(s.%1$s <=> was.%1$s, o.%1$s, s.%1$s)"::formatted)
                                .collect(joining(", ")))
                .update();
        jdbc.sql("""
                REPLACE INTO reward_offer SELECT offer_id, name_hu, name_en, points, first_day, last_day FROM staged
                WHERE offer_id NOT IN (SELECT offer_id FROM fed_offer)""").update();
    }

    /** Each choice is a field of its own: a new barring from billing must not bring back a consent that was withdrawn here. */
    private void mergeSettings() {
        batches.write(
                "UPDATE contract SET portal_settings = ? WHERE contract_id = ?",
                jdbc.sql("""
        SELECT contract_id, portal_settings, c.settings was, s.settings fed FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
        WHERE portal_settings IS NOT NULL AND NOT s.settings <=> c.settings""")
                        .query((row, n) -> Map.entry(
                                row.getString("contract_id"),
                                new LineSettings(Columns.list(row, "portal_settings"))
                                        .following(
                                                new LineSettings(Columns.list(row, "was")),
                                                new LineSettings(Columns.list(row, "fed")))))
                        .list(),
                merged -> BatchWriter.row(merged.getValue().names(), merged.getKey()));
    }
}
