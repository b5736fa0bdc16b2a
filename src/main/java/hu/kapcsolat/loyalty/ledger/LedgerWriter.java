package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.List;
import org.springframework.stereotype.Component;

/** Stores entries. Nothing else writes entries or lots, so the two always agree. */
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

    /** Starts a journal that goes on from these customers' stored entries. */
    Journal journalOf(CustomerIds ids) {
        return new Journal(entries.lastNumbers(ids));
    }

    void write(List<NumberedPosting> numbered) {
        List<Posting> postings = numbered.stream().map(NumberedPosting::posting).toList();
        entries.add(numbered);
        lots.open(numbered);
        lots.move(numbered);
        lots.addDebts(postings);
        liability.record(postings);
    }
}
