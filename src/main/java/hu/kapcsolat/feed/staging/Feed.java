package hu.kapcsolat.feed.staging;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is particular to one feed: its columns, its checks, and what storing its rows entails.
 *
 * <p>An import, a removal and an undo each put the feed's rows in the table {@code staged}, check them there as a set, and
 * then merge them. In a feed's SQL, a staged row is {@code s} and a stored one is {@code t}.
 */
public abstract class Feed {

    private final FeedLayout layout;

    protected Feed(FeedLayout layout) {
        this.layout = layout;
    }

    public final FeedLayout layout() {
        return layout;
    }

    public final FeedType type() {
        return layout.type();
    }

    /** Returns the SQL for a row being one of these customers', if its rows are anybody's. An erased customer's are left out. */
    public abstract Optional<String> ownedBy(String row, String customers);

    /** Whether a row can still be removed once its customer has been erased. */
    public boolean outlastsErasure() {
        return false;
    }

    /** Returns what refuses a new or changed row. */
    public List<RowRule> errors() {
        return List.of();
    }

    /** Returns what keeps a row from being removed. */
    public List<RowRule> dependants() {
        return List.of();
    }

    /** Returns what refuses a row until it is confirmed. It is compared with the rows staged before it, or else with the stored ones. */
    public List<RowRule> slips(boolean amongStaged) {
        return List.of();
    }

    /** Returns what is accepted in a new or changed row, but may not do what the operator expects. */
    public List<RowRule> notices() {
        return List.of();
    }

    public List<RowRule> noticesOnceStored() {
        return List.of();
    }

    /** Returns the condition for the stored rows that a complete file must have. */
    public String expectedIfComplete() {
        return "TRUE";
    }

    public Optional<PastView> pastView() {
        return Optional.empty();
    }

    /** Returns a query for the customers whose bundles the staged rows bear on. */
    public Optional<String> bundleHolders() {
        return Optional.empty();
    }

    /** Returns the rows {@code t} of other tables that change with the staged ones, by table. They are kept for an undo. */
    public Map<String, String> followers(boolean removing) {
        return Map.of();
    }

    /** Runs the merge of an import's rows, with what must come before and after it. */
    public void store(int importId, Runnable merge) {
        merge.run();
    }

    /** Does the same for the rows that an undo brings back. */
    public void restore(Runnable merge) {
        merge.run();
    }

    /** Does the same for the deletion of the staged rows, which are copies of the stored ones. */
    public void remove(Runnable deletion) {
        deletion.run();
    }

    /** Is called once the staged row of a change in the portal has been stored. */
    public void afterPortalChange() {}

    protected static Optional<String> byCustomer(String row, String customers) {
        return Optional.of("%s.customer_id IN (%s)".formatted(row, customers));
    }

    protected static Optional<String> byContract(String row, String customers) {
        return Optional.of("%s.contract_id IN (SELECT contract_id FROM contract WHERE customer_id IN (%s))"
                .formatted(row, customers));
    }
}
