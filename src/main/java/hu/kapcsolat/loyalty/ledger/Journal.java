package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** New entries in their order, each numbered after its customer's last. */
final class Journal {

    private final Map<CustomerId, Integer> lastNumbers;
    private final List<NumberedPosting> entries = new ArrayList<>();

    Journal(Map<CustomerId, Integer> lastNumbers) {
        this.lastNumbers = new HashMap<>(lastNumbers);
    }

    /** Adds the posting unless it moves no points, and returns the lot that it opened. */
    Optional<Lot> add(Posting posting) {
        if (posting.isEmpty()) {
            return Optional.empty();
        }
        CustomerId customerId = posting.unit().customerId();
        NumberedPosting entry =
                new NumberedPosting(new EntryId(customerId, lastNumbers.merge(customerId, 1, Integer::sum)), posting);
        entries.add(entry);
        return entry.opened();
    }

    List<NumberedPosting> entries() {
        return entries;
    }
}
