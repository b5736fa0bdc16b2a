package hu.kapcsolat.feed.applying;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.feed.format.FeedType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What the staged rows set going besides being stored. */
@Repository
public class FeedApplier {
    /** Staged charges that change what a closed month was scored on. */
    public static final String LATE_CHARGES = """
            FROM closed_month m STRAIGHT_JOIN staged s ON s.month = m.month
            LEFT JOIN charge c ON c.month = s.month AND c.contract_id = s.contract_id
            WHERE NOT (c.net_amount <=> s.net_amount AND c.incoming_minutes <=> s.incoming_minutes)""";

    private final JdbcClient jdbc;
    private final OpeningStateImporter openingState;
    private final BundleMergeRepository bundles;
    private final BundleWatcher watch;
    private final PortalChangeRepository portalChanges;

    FeedApplier(
            JdbcClient jdbc,
            OpeningStateImporter openingState,
            BundleMergeRepository bundles,
            BundleWatcher watch,
            PortalChangeRepository portalChanges) {
        this.jdbc = jdbc;
        this.openingState = openingState;
        this.bundles = bundles;
        this.watch = watch;
        this.portalChanges = portalChanges;
    }

    /** While the stored rows still have their old values. */
    public void beforeMerge(FeedType kind) {
        portalChanges.giveWay(kind);
        switch (kind) {
            case CHARGES ->
                jdbc.sql("INSERT IGNORE INTO late_charge SELECT s.month, s.contract_id " + LATE_CHARGES)
                        .update();
            case CONTRACTS -> {
                bundles.dropRenumbered();
                rememberFormerParents();
            }
            case BUNDLES -> bundles.dateChanges();
            default -> {}
        }
    }

    private void rememberFormerParents() {
        jdbc.sql("""
                INSERT IGNORE INTO former_parent SELECT c.customer_id, parent.customer_id
                FROM staged s JOIN contract c USING (contract_id) JOIN contract parent ON parent.contract_id = c.parent_contract_id
                WHERE NOT s.parent_contract_id <=> c.parent_contract_id AND parent.customer_id <> c.customer_id""").update();
    }

    public void afterMerge(FeedType kind) {
        switch (kind) {
            case BUNDLES -> bundles.listMembers();
            case PLANS -> portalChanges.carryMovedTermEnds();
            case LEVELS -> openingState.carryLevels();
            case POINTS -> openingState.carryPoints();
            default -> {}
        }
        bundles.markDue(kind);
    }

    /** If this is cut short, the portal picks up the bundles that are still due. */
    public void afterCommit() {
        watch.lookAtDue();
    }
}
