package hu.kapcsolat.feed.applying;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.loyalty.redemption.RewardOffer;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Compares the staged rows with the changes made in the portal, which are kept in {@code portal_} columns. */
@Repository
class PortalChangeRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    PortalChangeRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    private record AddressChange(
            CustomerId customerId,
            @Nullable String was,
            @Nullable String fed) {}

    /** A contract whose settings have changed both in the portal and in the feed. */
    record SettingsConflict(
            ContractId contractId, LineSettings inPortal, LineSettings fedBefore, LineSettings fedNow) {}

    /** Forgets the portal's value of each column for which the feed brings a new one. */
    void dropOverruled(FeedType type, String key, String... columns) {
        for (String column : columns) {
            jdbc.sql("""
                    UPDATE staged s STRAIGHT_JOIN %1$s t USING (%2$s) SET t.portal_%3$s = NULL
                    WHERE t.portal_%3$s IS NOT NULL AND NOT s.%3$s <=> t.%3$s""".formatted(type.table(), key, column)).update();
        }
    }

    /**
     * If a joint card's address was taken from a postal address given in the portal, and the feed now replaces that,
     * the card's address follows.
     */
    void moveCardAddresses() {
        moveCardAddresses("staged", "c.portal_address", "s.address", "c.portal_address IS NOT NULL");
    }

    /** Takes that back, for the customers in {@code previous}. */
    void moveCardAddressesBack() {
        moveCardAddresses(
                "previous",
                "c.address",
                "s.portal_address",
                "c.portal_address IS NULL AND s.portal_address IS NOT NULL");
    }

    private void moveCardAddresses(String rows, String from, String to, String condition) {
        List<AddressChange> moves = jdbc.sql("""
                SELECT IFNULL(member.customer_id, c.customer_id) customer_id, %s was, %s fed
                FROM %s s STRAIGHT_JOIN customer c USING (customer_id)
                LEFT JOIN customer member FORCE INDEX (group_id) ON member.group_id = c.group_id
                WHERE %s AND NOT s.address <=> c.address""".formatted(from, to, rows, condition))
                .query((row, n) ->
                        new AddressChange(CustomerColumns.customerId(row), row.getString("was"), row.getString("fed")))
                .list();
        for (String side : List.of("customer_id", "with_customer_id")) {
            batches.write(
                    "UPDATE registration SET portal_card_address = ? WHERE portal_card_address <=> ? AND " + side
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
    void mergeOffers() {
        jdbc.sql("UPDATE staged s JOIN fed_offer was USING (offer_id) JOIN reward_offer o USING (offer_id) SET "
                        + RewardOffer.EDITABLE_COLUMNS.stream()
                                .map("o.%1$s = IF(s.%1$s <=> was.%1$s, o.%1$s, s.%1$s)"::formatted)
                                .collect(joining(", ")))
                .update();
        jdbc.sql("""
                REPLACE INTO reward_offer (offer_id, %1$s) SELECT offer_id, %1$s FROM staged
                WHERE offer_id NOT IN (SELECT offer_id FROM fed_offer)""".formatted(String.join(", ", RewardOffer.EDITABLE_COLUMNS))).update();
    }

    List<SettingsConflict> findSettingsConflicts() {
        return jdbc.sql("""
                SELECT contract_id, portal_settings, c.settings was, s.settings fed
                FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                WHERE portal_settings IS NOT NULL AND NOT s.settings <=> c.settings""")
                .query((row, n) -> new SettingsConflict(
                        ContractColumns.contractId(row),
                        new LineSettings(Columns.list(row, "portal_settings")),
                        new LineSettings(Columns.list(row, "was")),
                        new LineSettings(Columns.list(row, "fed"))))
                .list();
    }

    void saveSettings(Map<ContractId, LineSettings> settings) {
        batches.write(
                "UPDATE contract SET portal_settings = ? WHERE contract_id = ?",
                settings.entrySet(),
                merged -> BatchWriter.row(merged.getValue().names(), merged.getKey()));
    }
}
