package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out the entries that take the ledger to where a replay has ended, each with one cause: what a lot earned, what
 * expired, what was forfeited, and which lots paid for purchases.
 */
final class LedgerDifference {

    private static final Set<EntryType> FORFEITS = EnumSet.of(EntryType.FORFEIT, EntryType.REPAIR_FORFEIT);
    private static final Set<EntryType> OPENINGS = EnumSet.of(EntryType.OPENING);
    private static final Set<EntryType> OTHERS =
            EnumSet.complementOf(EnumSet.of(EntryType.OPENING, EntryType.FORFEIT, EntryType.REPAIR_FORFEIT));

    private final LedgerTotals stored;
    private final LedgerTotals replayed;
    private final RepairCause cause;
    private final Journal journal;

    LedgerDifference(LedgerTotals stored, LedgerTotals replayed, RepairCause cause, Journal journal) {
        this.stored = stored;
        this.replayed = replayed;
        this.cause = cause;
        this.journal = journal;
    }

    void post(Account account) {
        List<LotTotals> booked = stored.of(account);
        for (LotTotals due : replayed.of(account)) {
            if (stored.find(due.key) == null) {
                booked.add(open(due));
            }
        }
        List<Posting> postings = new ArrayList<>();
        List<LotMovement> expired = new ArrayList<>();
        List<LotMovement> forfeited = new ArrayList<>();
        List<LotMovement> spent = new ArrayList<>();
        for (LotTotals was : booked) {
            LotTotals due = requireNonNullElseGet(replayed.find(was.key), () -> new LotTotals(was.key, was.lot));
            if (due.earned != was.earned) {
                postings.add(earning(was.key, null, List.of(new LotMovement(was.lot, due.earned - was.earned))));
            }
            expired.add(new LotMovement(was.lot, was.expired - due.expired));
            forfeited.add(new LotMovement(was.lot, was.forfeited - due.forfeited));
            spent.add(new LotMovement(was.lot, was.spent() - due.spent()));
        }
        for (Unit unit : account.units()) {
            postings.add(posting(unit.id(), EntryType.OPENING, List.of(), debt(List.of(unit), OPENINGS)));
        }
        UnitId lead = account.lead().id();
        long owed = debt(account.units(), OTHERS);
        boolean onlyRepays = owed < 0 && LotMovement.total(spent) == owed && !any(spent, draw -> draw.points() > 0);
        postings.add(posting(lead, EntryType.REPAIR_EXPIRY, expired, 0));
        postings.add(posting(lead, EntryType.REPAIR_FORFEIT, forfeited, debt(account.units(), FORFEITS)));
        postings.add(posting(lead, onlyRepays ? EntryType.REPAYMENT : EntryType.REPAIR_SPEND, spent, owed));
        postings.removeIf(Posting::isEmpty);
        if (changesAnything(postings)) {
            postings.forEach(posting -> journal.add(referenced(posting)));
        }
    }

    private LotTotals open(LotTotals due) {
        NewLot lot = new NewLot(due.lot.creditedOn(), due.lot.usableThrough(), due.earned);
        LotTotals opened = new LotTotals(
                due.key,
                journal.add(referenced(earning(due.key, lot, List.of()))).orElseThrow());
        opened.earned = due.earned;
        opened.remaining = due.earned;
        return opened;
    }

    /** An adjustment never changes, but its lot moves to its owner once their IDs are parted. */
    private Posting earning(LotTotals.Key key, @Nullable NewLot lot, List<LotMovement> movements) {
        if (key.source() instanceof ScoreId score) {
            EntryType type = cause.isCorrectedBill().test(score) ? EntryType.CORRECTION : EntryType.REPAIR;
            return new Posting(key.holder(), type, cause.day(), lot, movements, 0, 0, score, null);
        }
        if (key.source() instanceof LotTotals.BonusId bonus) {
            return new Posting(
                    key.holder(), EntryType.REPAIR_BONUS, cause.day(), lot, movements, 0, 0, null, bonus.reference());
        }
        if (key.source() instanceof LocalDate creditedOn) {
            return new Posting(
                    key.holder(),
                    EntryType.OPENING,
                    cause.references() == null ? creditedOn : cause.day(),
                    lot,
                    movements,
                    0,
                    0,
                    null,
                    null);
        }
        return new Posting(
                key.holder(), EntryType.TRANSFER, cause.day(), lot, movements, 0, 0, null, (String) key.source());
    }

    private Posting posting(UnitId unit, EntryType type, List<LotMovement> movements, long debt) {
        return Posting.withMovements(unit, type, cause.day(), movements).withDebt(debt);
    }

    private Posting referenced(Posting posting) {
        Function<UnitId, String> references = cause.references();
        return references == null || posting.reference() != null
                ? posting
                : posting.withReference(references.apply(posting.unit()));
    }

    private long debt(List<Unit> units, Set<EntryType> types) {
        return replayed.debtOf(units, types) - stored.debtOf(units, types);
    }

    /** Which of two lots with the same last day paid for a purchase is nothing to the subscriber, and is left as it is. */
    private static boolean changesAnything(List<Posting> postings) {
        return any(postings, posting -> posting.points() != 0)
                || postings.stream()
                        .flatMap(posting -> posting.movements().stream())
                        .collect(groupingBy(
                                movement -> movement.lot().usableThrough(), summingLong(LotMovement::points)))
                        .values()
                        .stream()
                        .anyMatch(points -> points != 0);
    }
}
