package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores the difference between the ledger and a replay of it. Callers must hold the locks of the customer IDs concerned. */
@Component
public class RepairPoster {

    private final LedgerEntryRepository entries;
    private final ForfeitureRepository forfeitures;
    private final LedgerWriter writer;

    RepairPoster(LedgerEntryRepository entries, ForfeitureRepository forfeitures, LedgerWriter writer) {
        this.entries = entries;
        this.forfeitures = forfeitures;
        this.writer = writer;
    }

    /** An entry that was posted. Its month is that of the score, if it is for one. */
    public record Posted(
            UnitId unit, EntryType type, @Nullable YearMonth month, long points) {}

    /** The entries that were posted, and what the accounts hold after them. */
    public record Outcome(List<Posted> entries, Lots lots) {}

    public LedgerTotals totalsOf(CustomerIds ids) {
        return new LedgerTotals(entries.postings(ids));
    }

    public Outcome post(Portfolio portfolio, LedgerTotals stored, Books replay, RepairCause cause) {
        LedgerTotals replayed = new LedgerTotals(replay.entries());
        Journal journal = writer.journalOf(portfolio.customerIds());
        portfolio.accounts().forEach(new LedgerDifference(stored, replayed, cause, journal)::post);
        writer.write(journal.entries());
        forfeitures.replace(portfolio.customerIds(), replay.forfeits());
        List<Posted> posted = journal.entries().stream()
                .map(NumberedPosting::posting)
                .map(posting -> new Posted(
                        posting.unit(),
                        posting.type(),
                        posting.score() == null ? null : posting.score().month(),
                        posting.points()))
                .toList();
        return new Outcome(posted, replayed.lots());
    }
}
