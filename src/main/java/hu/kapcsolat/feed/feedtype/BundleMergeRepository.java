package hu.kapcsolat.feed.feedtype;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps each bundle's dated members in step with the staged rows. */
@Repository
class BundleMergeRepository {
    /** The items of a staged bundle's list of contracts, as a table. */
    static final String LISTED_MEMBERS = """
            JSON_TABLE(CONCAT('["', REPLACE(s.contract_ids, '|', '","'), '"]'), '$[*]'
                       COLUMNS (position FOR ORDINALITY, id VARCHAR(40) CHARACTER SET ascii PATH '$')) listed""";

    /** The rows of {@code bundle_member} that the staged bundles list, from the day given in place of %s. */
    private static final String LISTED = """
            SELECT s.bundle_id, c.contract_id, %s first_day, NULL last_day, position,
                   (SELECT sponsor.contract_id FROM contract sponsor WHERE sponsor.contract_id = CONVERT(REGEXP_SUBSTR(
                        s.sponsors, CONCAT('(?i)(^|\\\\|)\\\\Q', c.contract_id, '\\\\E:\\\\K[^|]+')) USING ascii)) sponsor_id
            FROM staged s JOIN bundle_order o USING (bundle_id),\s""" + LISTED_MEMBERS + ", contract c WHERE c.contract_id = listed.id";

    private static final String LIST_IS_NEW =
            "o.keeps_history AND NOT (o.contract_ids <=> s.contract_ids AND o.sponsors <=> s.sponsors)";

    /** This holds for a restored bundle {@code o} and its copy {@code p}, unless the portal has changed its members since. */
    private static final String SAME_IN_PORTAL = "((o.changed_on, o.contract_ids) <=> (p.changed_on, p.contract_ids))";

    private final JdbcClient jdbc;
    private final String groupOffers;
    private final Today today;

    BundleMergeRepository(JdbcClient jdbc, BundleCatalogue catalogue, Today today) {
        this.jdbc = jdbc;
        this.groupOffers = catalogue.editions().values().stream()
                .filter(edition -> edition.group() != null)
                .map(Edition::offer)
                .collect(joining(","));
        this.today = today;
    }

    /** A change of members applies from today. */
    void dateChanges() {
        tellChangesFromCorrections();

        String listed = "(" + LISTED.formatted(":today") + " AND " + LIST_IS_NEW + ") l";
        // A calling group's remaining numbers keep their rows, because the day that they joined matters.
        // In other bundles every member gets a new row, so that the past keeps its order of members.
        run("""
                UPDATE staged s JOIN bundle_order o USING (bundle_id) JOIN bundle_member m USING (bundle_id)
                LEFT JOIN %s ON l.bundle_id = m.bundle_id AND l.contract_id = m.contract_id AND FIND_IN_SET(s.offer, :groups)
                SET m.last_day = IF(l.contract_id IS NULL, :yesterday, NULL),
                    m.position = IFNULL(l.position, m.position), m.sponsor_id = IFNULL(l.sponsor_id, m.sponsor_id)
                WHERE m.last_day IS NULL AND %s""".formatted(listed, LIST_IS_NEW));
        run("""
                REPLACE INTO bundle_member (bundle_id, contract_id, first_day, last_day, position, sponsor_id, undated)
                SELECT l.*, TRUE FROM %s WHERE NOT EXISTS (SELECT 1 FROM bundle_member m
                    WHERE m.bundle_id = l.bundle_id AND m.contract_id = l.contract_id AND m.last_day IS NULL)""".formatted(listed));
    }

    /**
     * Marks the bundles whose new list is a real change, and so keeps their history. A list that drops a running home
     * service is a correction, because those are never swapped; so is one with a new order date.
     */
    private void tellChangesFromCorrections() {
        run("""
                UPDATE staged s JOIN bundle_order o USING (bundle_id) SET o.keeps_history = TRUE
                WHERE NOT s.contract_ids <=> o.contract_ids AND o.ordered_on < :today
                  AND (s.customer_id, s.offer, s.ordered_on) = (o.customer_id, o.offer, o.ordered_on)
                  AND (FIND_IN_SET(s.offer, :groups) OR NOT EXISTS (
                    SELECT 1 FROM bundle_member m JOIN contract c USING (contract_id)
                    WHERE m.bundle_id = s.bundle_id AND c.service NOT IN ('mobile', 'prepaid') AND c.ended_on IS NULL
                      AND NOT LOCATE(LOWER(CONCAT('|', c.contract_id, '|')), LOWER(CONCAT('|', s.contract_ids, '|')))))""");
    }

    /** Where the members have never changed, the list is the whole history. */
    void listMembers() {
        run(
                "DELETE m FROM staged JOIN bundle_order o USING (bundle_id) JOIN bundle_member m USING (bundle_id) WHERE NOT o.keeps_history");
        run("INSERT INTO bundle_member (bundle_id, contract_id, first_day, last_day, position, sponsor_id) "
                + LISTED.formatted("s.ordered_on") + " AND NOT o.keeps_history");
    }

    void watch() {
        run("INSERT IGNORE INTO bundle_watch (bundle_id) SELECT bundle_id FROM staged");
    }

    /** Deletes the members of the bundles in {@code previous}, and returns the IDs of those that it leaves alone, because their members were changed in the portal since. */
    List<String> clearMembersOfPrevious() {
        String unchanged = "previous p JOIN bundle_order o ON o.bundle_id = p.bundle_id AND " + SAME_IN_PORTAL;
        run("UPDATE " + unchanged + " SET o.keeps_history = p.keeps_history");
        run("DELETE m FROM " + unchanged + " JOIN bundle_member m ON m.bundle_id = o.bundle_id");
        return jdbc.sql("SELECT bundle_id FROM previous p JOIN bundle_order o USING (bundle_id) WHERE NOT "
                        + SAME_IN_PORTAL)
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Drops the members in {@code previous} of the bundles that have kept theirs. */
    void dropPreviousOfKept() {
        run("DELETE p FROM previous p WHERE EXISTS (SELECT 1 FROM bundle_member m WHERE m.bundle_id = p.bundle_id)");
    }

    /** A new number ends a membership of a calling group. */
    void dropRenumbered() {
        run("""
                UPDATE staged s JOIN contract c USING (contract_id) JOIN bundle_member m USING (contract_id)
                  JOIN bundle_order o USING (bundle_id)
                SET m.last_day = :yesterday, m.renumbered = TRUE, o.keeps_history = TRUE
                WHERE s.phone_number <> c.phone_number AND m.last_day IS NULL AND FIND_IN_SET(o.offer, :groups)""");
    }

    private void run(String sql) {
        jdbc.sql(sql)
                .param("today", today.date())
                .param("yesterday", today.date().minusDays(1))
                .param("groups", groupOffers)
                .update();
    }
}
