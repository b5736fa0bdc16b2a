package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Posts purchases and their reversals. Callers must hold the locks of the account's customer IDs. */
@Component
public class SpendingPoster {
    private final Ledger ledger;
    private final LedgerWriter writer;
    private final LedgerEntryRepository entries;
    private final ForfeitureRepository forfeitures;

    SpendingPoster(
            Ledger ledger, LedgerWriter writer, LedgerEntryRepository entries, ForfeitureRepository forfeitures) {
        this.forfeitures = forfeitures;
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
     * answer is how many of them have expired or been forfeited since, and so are gone again at once. The portfolio must have all who ever shared the buyer's account.
     *
     * @param history the references of the purchase and of its earlier returns
     */
    public long reverse(Portfolio portfolio, Set<String> history, long points, LocalDate day, String reference) {
        CustomerIds ids = portfolio.customerIds();
        Map<EntryId, List<LotMovement>> movements = entries.movements(ids);
        List<LotMovement> returned = LotAllocator.giveBack(
                entries.of(ids).stream()
                        .filter(entry -> (entry.type() == EntryType.SPEND || entry.type() == EntryType.REVERSAL)
                                && history.contains(entry.reference()))
                        .flatMap(entry -> movements.getOrDefault(entry.id(), List.of()).stream())
                        .toList(),
                points);
        // If the IDs have been parted since, each gets back what its own lots paid.
        long lapsed = 0;
        for (Account account : portfolio.accounts()) {
            List<LotMovement> own = returned.stream()
                    .filter(back -> account.has(back.lot().unit()))
                    .toList();
            lapsed += own.isEmpty() ? 0 : giveBack(account, own, day, reference);
        }
        return lapsed;
    }

    private long giveBack(Account account, List<LotMovement> returned, LocalDate day, String reference) {
        Map<UnitId, YearMonth> forfeitedIn = forfeitures.latest(account.customerIds());
        List<LotMovement> lapsed = takenAgain(returned, lot -> !lot.isUsableOn(day));
        List<LotMovement> forfeited =
                takenAgain(returned, lot -> lot.isUsableOn(day) && lot.isForfeitedBy(forfeitedIn.get(lot.unit())));
        UnitId lead = account.lead().id();
        writer.post(List.of(
                Posting.withMovements(lead, EntryType.REVERSAL, day, returned).withReference(reference),
                Posting.withMovements(lead, EntryType.LAPSE, day, lapsed).withReference(reference),
                Posting.withMovements(lead, EntryType.FORFEIT, day, forfeited).withReference(reference)));
        ledger.repay(account, day);
        return -LotMovement.total(lapsed) - LotMovement.total(forfeited);
    }

    private static List<LotMovement> takenAgain(List<LotMovement> returned, Predicate<Lot> isGone) {
        return returned.stream()
                .filter(back -> isGone.test(back.lot()))
                .map(back -> new LotMovement(back.lot(), -back.points()))
                .toList();
    }
}
