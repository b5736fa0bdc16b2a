package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Squares the books of accounts that were one. Each keeps its own lots, but an entry under one may have drawn on
 * another's, or paid its debt. A pair of entries books that on the owner, so that each statement adds up to its
 * balance.
 */
@Component
public class TransferPoster {
    private final LedgerEntryRepository entries;
    private final Ledger ledger;
    private final LedgerWriter writer;

    TransferPoster(LedgerEntryRepository entries, Ledger ledger, LedgerWriter writer) {
        this.entries = entries;
        this.ledger = ledger;
        this.writer = writer;
    }

    /** The portfolio's IDs must be locked, and be all who have ever shared an account with those now parted. */
    public void post(Portfolio parted, LocalDate day, String reference) {
        Map<UnitId, Map<Lot, Long>> moves = crossMovements(parted);
        Map<UnitId, Long> debts = overpaidDebts(parted);
        Journal journal = writer.journalOf(parted.customerIds());
        parted.accounts().stream()
                .map(account -> account.lead().id())
                .map(lead -> Posting.withMovements(
                                lead,
                                EntryType.TRANSFER,
                                day,
                                moves.getOrDefault(lead, Map.of()).entrySet().stream()
                                        .map(move -> new LotMovement(move.getKey(), move.getValue()))
                                        .toList())
                        .withDebt(debts.getOrDefault(lead, 0L))
                        .withReference(reference))
                .forEach(journal::add);
        writer.write(journal.entries());
    }

    /** Returns the movements that take each account's draws on other accounts' lots over to those, by lead unit. */
    private Map<UnitId, Map<Lot, Long>> crossMovements(Portfolio parted) {
        Map<EntryId, List<LotMovement>> movements = entries.movements(parted.customerIds());
        Map<UnitId, Map<Lot, Long>> moves = new HashMap<>();
        for (LedgerEntry entry : entries.of(parted.customerIds())) {
            for (LotMovement movement : movements.getOrDefault(entry.id(), List.of())) {
                Lot lot = movement.lot();
                if (parted.unit(lot.unit()).isPresent()
                        && !parted.accountOf(lot.unit()).has(entry.unit())) {
                    moves.computeIfAbsent(parted.accountOf(entry.unit()).lead().id(), any -> new HashMap<>())
                            .merge(lot, -movement.points(), Long::sum);
                    moves.computeIfAbsent(parted.accountOf(lot.unit()).lead().id(), any -> new HashMap<>())
                            .merge(lot, movement.points(), Long::sum);
                }
            }
        }
        return moves;
    }

    /**
     * An account that has paid another's debt is left with a negative one. This returns the changes that cancel the
     * two.
     */
    private Map<UnitId, Long> overpaidDebts(Portfolio parted) {
        Lots held = ledger.lotsOf(parted.customerIds());
        long overpaid = parted.accounts().stream()
                .mapToLong(account -> Math.max(0, -held.debtOf(account)))
                .sum();
        Map<UnitId, Long> changes = new HashMap<>();
        for (Account account : parted.accounts()) {
            long cancelled = Math.min(held.debtOf(account), overpaid);
            overpaid -= Math.max(0, cancelled);
            changes.put(account.lead().id(), -cancelled);
        }
        return changes;
    }
}
