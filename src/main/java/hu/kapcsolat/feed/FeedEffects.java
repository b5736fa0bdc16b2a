package hu.kapcsolat.feed;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What the staged rows set going besides being stored. */
@Repository
class FeedEffects {
    /** Staged charges that change what a closed month was scored on. */
    static final String LATE_CHARGES = """
            FROM closed_month m STRAIGHT_JOIN staged s ON s.month = m.month
            LEFT JOIN charge c ON c.month = s.month AND c.contract_id = s.contract_id
            WHERE NOT (c.net_amount <=> s.net_amount AND c.incoming_minutes <=> s.incoming_minutes)""";

    private static final String LISTED_MEMBERS = """
            SELECT s.bundle_id, c.contract_id, %s, NULL, position,
                   (SELECT sponsor.contract_id FROM contract sponsor WHERE sponsor.contract_id = CONVERT(REGEXP_SUBSTR(
                        s.sponsors, CONCAT('(?i)(^|\\\\|)\\\\Q', c.contract_id, '\\\\E:\\\\K[^|]+')) USING ascii))
            FROM staged s, %s, contract c WHERE c.contract_id = listed.id""";

    private final JdbcClient jdbc;
    private final OpeningState openingState;

    FeedEffects(JdbcClient jdbc, OpeningState openingState) {
        this.jdbc = jdbc;
        this.openingState = openingState;
    }

    /** While the stored rows still have their old values. */
    void beforeMerge(FeedKind kind) {
        if (kind == FeedKind.CHARGES) {
            jdbc.sql("INSERT IGNORE INTO late_charge SELECT s.month, s.contract_id " + LATE_CHARGES)
                    .update();
        }
    }

    void afterMerge(FeedKind kind) {
        switch (kind) {
            case BUNDLES -> listMembers();
            case LEVELS -> openingState.carryLevels();
            case POINTS -> openingState.carryPoints();
            default -> {}
        }
    }

    private void listMembers() {
        jdbc.sql("DELETE m FROM staged STRAIGHT_JOIN bundle_member m USING (bundle_id)")
                .update();
        jdbc.sql("INSERT INTO bundle_member " + LISTED_MEMBERS.formatted("s.ordered_on", RowChecks.MEMBERS))
                .update();
    }
}
