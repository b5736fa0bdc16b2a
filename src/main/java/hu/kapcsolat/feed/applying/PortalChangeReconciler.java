package hu.kapcsolat.feed.applying;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.feed.applying.FedRowRepository.Comparison;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Brings the portal's changes into the rows that an import or an undo is about to store. {@link SharedRow} has the rule. */
@Component
public class PortalChangeReconciler {

    private static final String STAGED = "staged";
    private static final String PREVIOUS = "previous";

    private final FedRowRepository fedRows;

    PortalChangeReconciler(FedRowRepository fedRows) {
        this.fedRows = fedRows;
    }

    /** Drops the staged rows that the portal has removed, unless billing has changed them, and says how many went. */
    public int dropRemoved(FeedLayout layout, List<FeedColumn> given) {
        return layout.isShared() ? fedRows.dropRemoved(layout, given) : 0;
    }

    void lock(FeedLayout layout) {
        if (layout.isShared()) {
            fedRows.lockStored(layout);
        }
    }

    /** Gives the staged rows of an undo the values that billing had sent, which are the ones that must pass the checks. */
    void stageAsFed(FeedLayout layout) {
        fedRows.setValues(
                layout,
                STAGED,
                previous(layout).stream()
                        .collect(toMap(identity(), row -> row.incoming().asFed())));
    }

    void beforeMerge(FeedLayout layout) {
        Map<Comparison, Map<String, String>> merged = new HashMap<>();
        for (Comparison row : layout.isShared() ? fedRows.compareStaged(layout, true) : List.<Comparison>of()) {
            SharedRow after = row.stored() == null
                    ? row.incoming()
                    : new SharedRow(row.stored(), row.fed())
                            .fedAgain(row.incoming().inForce());
            merged.put(row, after.inForce());
            fedRows.save(layout, row, row.owner(), after.fed());
        }
        fedRows.setValues(layout, STAGED, merged);
    }

    /** A row that the portal has removed since the import stays removed. */
    void beforeRestore(FeedLayout layout) {
        Map<Comparison, Map<String, String>> restored = new HashMap<>();
        List<Comparison> removed = new ArrayList<>();
        for (Comparison row : previous(layout)) {
            if (row.stored() == null && !row.fed().isEmpty()) {
                removed.add(row);
                fedRows.save(layout, row, row.owner(), row.incoming().asFed());
            } else {
                SharedRow after = row.stored() == null
                        ? row.incoming()
                        : new SharedRow(row.stored(), row.fed()).undoneTo(row.incoming());
                restored.put(row, after.inForce());
                fedRows.save(layout, row, row.owner(), after.fed());
            }
        }
        for (String rows : List.of(STAGED, PREVIOUS)) {
            fedRows.setValues(layout, rows, restored);
            fedRows.drop(layout, rows, removed);
        }
    }

    void beforeRemoval(FeedLayout layout) {
        if (layout.isShared()) {
            fedRows.deleteStaged(layout);
        }
    }

    /** Is called once an undo has removed the rows that its import added. */
    void afterAddedAreRemoved(FeedLayout layout) {
        if (layout.isShared()) {
            fedRows.restoreRemoved(layout);
        }
    }

    private List<Comparison> previous(FeedLayout layout) {
        return layout.isShared() ? fedRows.comparePrevious(layout) : List.of();
    }
}
