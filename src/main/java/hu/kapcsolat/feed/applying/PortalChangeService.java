package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Stores a change made in the portal. It is staged like a feed's row, so that the same test decides whether it reaches a closed month. */
@Component
class PortalChangeService implements PortalChangeWriter {

    /** Most commands change nothing in the portal's name, and need not set the feeds up. */
    private final ObjectProvider<FeedRegistry> feeds;

    private final StagingRepository staging;
    private final FedRowRepository fedRows;
    private final PastChangeRepository pastChanges;
    private final TransactionRunner transactions;

    PortalChangeService(
            ObjectProvider<FeedRegistry> feeds,
            StagingRepository staging,
            FedRowRepository fedRows,
            PastChangeRepository pastChanges,
            TransactionRunner transactions) {
        this.feeds = feeds;
        this.staging = staging;
        this.fedRows = fedRows;
        this.pastChanges = pastChanges;
        this.transactions = transactions;
    }

    @Override
    public void apply(PortalChange change) {
        Feed feed = feeds.getObject().ofTable(change.table());
        FeedLayout layout = feed.layout();
        boolean removing = change.values() == null;
        transactions.run(() -> {
            staging.create(layout);
            fedRows.stage(layout, change);
            remember(layout, change, fedRows.compareStaged(layout, false).get(0));
            pastChanges.begin();
            pastChanges.record(feed, removing);
            if (removing) {
                staging.deleteStored(layout);
            } else {
                staging.merge(layout, null);
                feed.afterPortalChange();
            }
            pastChanges.finish(null);
            staging.drop();
        });
    }

    /** A row that the portal adds has no value of billing's to remember. One that it removes has all of them. */
    private void remember(FeedLayout layout, PortalChange change, FedRowRepository.Comparison row) {
        if (row.stored() != null) {
            SharedRow before = new SharedRow(row.stored(), row.fed());
            fedRows.save(
                    layout,
                    row,
                    Objects.toString(change.owner(), null),
                    change.values() == null
                            ? before.asFed()
                            : before.changedInPortal(row.incoming().inForce()).fed());
        }
    }
}
