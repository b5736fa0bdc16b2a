package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Posts purchases and their reversals. Callers must hold the locks of the account's customer IDs. */
@Component
public class SpendingPoster {
    private final Ledger ledger;
    private final LedgerWriter writer;
    private final LedgerEntryRepository entries;

    SpendingPoster(Ledger ledger, LedgerWriter writer, LedgerEntryRepository entries) {
        this.ledger = ledger;
        this.writer = writer;
        this.entries = entries;
    }

    /** Returns false, and posts nothing, if the account has too few points. */
    public boolean spend(Account account, long points, LocalDate day, String reference) {
        Optional<List<LotMovement>> draws = ledger.lotsOf(account.customerIds()).allocate(account, points, day);
        draws.ifPresent(movements ->
                writer.post(List.of(Posting.withMovements(account.lead().id(), EntryType.SPEND, day, movements)
                        .withReference(reference))));
        return draws.isPresent();
    }

    /**
     * Returns points to the lots that paid a purchase, the last drawn first, as if it had been that much smaller. The
     * answer is how many of them had expired since, and so are gone again at once.
     */
    public long reverse(Account account, String purchase, long points, LocalDate day, String reference) {
        CustomerIds ids = account.customerIds();
        LedgerEntry spent = entries.of(ids).stream()
                .filter(entry -> entry.type() == EntryType.SPEND && purchase.equals(entry.reference()))
                .findFirst()
                .orElseThrow();
        List<LotMovement> drawn = new ArrayList<>(entries.movements(ids).getOrDefault(spent.id(), List.of()));
        Collections.reverse(drawn);
        List<LotMovement> returned = new ArrayList<>();
        for (LotMovement draw : drawn) {
            returned.add(new LotMovement(draw.lot(), Math.min(-draw.points(), points - LotMovement.total(returned))));
        }
        List<LotMovement> lapsed = returned.stream()
                .filter(back -> !back.lot().isUsableOn(day))
                .map(back -> new LotMovement(back.lot(), -back.points()))
                .toList();
        UnitId lead = account.lead().id();
        writer.post(List.of(
                Posting.withMovements(lead, EntryType.REVERSAL, day, returned).withReference(reference),
                Posting.withMovements(lead, EntryType.LAPSE, day, lapsed).withReference(reference)));
        ledger.repay(account, day);
        return -LotMovement.total(lapsed);
    }
}
