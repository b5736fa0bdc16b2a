package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Numbers postings and stores them. Nothing else writes entries or lots, so the two always agree. */
@Component
class LedgerWriter {

    private final LedgerEntryRepository entries;
    private final LotRepository lots;
    private final LiabilityService liability;

    LedgerWriter(LedgerEntryRepository entries, LotRepository lots, LiabilityService liability) {
        this.entries = entries;
        this.lots = lots;
        this.liability = liability;
    }

    /** Appends the postings that move any points, and returns their total. */
    long post(List<Posting> postings) {
        return post(
                postings.stream()
                        .filter(posting -> !posting.isEmpty())
                        .map(posting -> posting.unit().customerId())
                        .collect(toCustomerIds()),
                postings);
    }

    /**
     * Does the same for a caller who has a chunk with all the postings' customers in it, which is quicker to look up.
     */
    long post(CustomerIds customerIds, List<Posting> postings) {
        List<NumberedPosting> numbered = number(
                customerIds,
                postings.stream().filter(posting -> !posting.isEmpty()).toList());
        entries.add(numbered);
        lots.open(numbered);
        lots.move(numbered);
        lots.addDebts(postings);
        liability.record(postings);
        return numbered.stream().mapToLong(entry -> entry.posting().points()).sum();
    }

    private List<NumberedPosting> number(CustomerIds customerIds, List<Posting> postings) {
        if (postings.isEmpty()) {
            return List.of();
        }
        Map<CustomerId, Integer> last = entries.lastNumbers(customerIds);
        List<NumberedPosting> numbered = new ArrayList<>();
        for (Posting posting : postings) {
            CustomerId customerId = posting.unit().customerId();
            numbered.add(
                    new NumberedPosting(new EntryId(customerId, last.merge(customerId, 1, Integer::sum)), posting));
        }
        return numbered;
    }
}
