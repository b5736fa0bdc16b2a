package hu.kapcsolat.loyalty.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.scoring.Score;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The ledger's rules, over some accounts' lots and debts in memory.
 *
 * <p>Points enter as a {@link Lot}: an opening balance, a month's score or an adjustment. They leave it by being spent,
 * by expiring, or when the account forfeits. A debit draws on the lots that expire soonest, and what they cannot pay is
 * a debt, which later points pay off. Each step adds its entries to the {@link Journal}.
 *
 * <p>{@link Ledger} opens books on the stored lots to take one step. A replay opens empty ones, and takes every step
 * from the start.
 */
public final class Books {

    private final Journal journal;
    private final Map<UnitId, List<Lot>> lots = new HashMap<>();
    private final Map<UnitId, YearMonth> forfeitedIn = new HashMap<>();
    private final Map<String, List<Debit>> purchases = new HashMap<>();
    private final List<Debit> owing = new ArrayList<>();

    /** What one account has paid of a debit, and what it still owes. */
    private static final class Debit {

        final UnitId payer;
        final List<LotMovement> draws = new ArrayList<>();
        long unpaid;

        Debit(UnitId payer, long unpaid) {
            this.payer = payer;
            this.unpaid = unpaid;
        }
    }

    public Books() {
        this(new Journal(Map.of()));
    }

    Books(Journal journal) {
        this.journal = journal;
    }

    /** Takes over what the account holds and owes in the ledger. */
    void bringForward(Account account, Lots held) {
        if (!held.hasAnyOf(account)) {
            return;
        }
        held.of(account).forEach(lot -> lotsOf(lot.unit()).add(lot));
        if (held.debtOf(account) > 0) {
            owing.add(new Debit(account.lead().id(), held.debtOf(account)));
        }
    }

    /** Takes over what a return needs to know: which lots paid for the purchase, and which units have forfeited. */
    void recall(String purchase, List<LotMovement> draws, Map<UnitId, YearMonth> forfeits) {
        Debit paid = new Debit(draws.get(0).lot().unit(), 0);
        paid.draws.addAll(draws);
        purchases.put(purchase, List.of(paid));
        forfeitedIn.putAll(forfeits);
    }

    /** Opens a lot for what an earlier system had credited, or takes over what was owed there. */
    public void carryOver(UnitId unit, NewLot opening) {
        if (opening.points() < 0) {
            owing.add(new Debit(unit, -opening.points()));
            post(Posting.withMovements(unit, EntryType.OPENING, opening.creditedOn(), List.of())
                    .withDebt(-opening.points()));
        } else {
            post(Posting.withNewLot(unit, EntryType.OPENING, opening.creditedOn(), opening));
        }
    }

    /** Opens a lot for the score, on the first day after its month. */
    public void credit(UnitId holder, Score score, int lotMonths) {
        LocalDate day = Lot.creditDay(score.month());
        post(Posting.withNewLot(holder, EntryType.CREDIT, day, NewLot.of(day, lotMonths, score.points()))
                .forScore(new ScoreId(score.unit(), score.month())));
    }

    /** Opens a lot for points that staff or a bonus have given. */
    public void add(Account account, UnitId holder, EntryType type, NewLot given, String reference) {
        post(Posting.withNewLot(holder, type, given.creditedOn(), given).withReference(reference));
        repay(account, given.creditedOn(), given.creditedOn());
    }

    /** Takes points for a purchase or an adjustment. It goes through even if there are too few. */
    public void debit(Account account, UnitId payer, EntryType type, long points, LocalDate day, String reference) {
        Debit debit = new Debit(payer, points);
        List<LotMovement> draws = pay(debit, account, day);
        purchases.computeIfAbsent(reference, any -> new ArrayList<>()).add(debit);
        if (debit.unpaid > 0) {
            owing.add(debit);
        }
        post(Posting.withMovements(payer, type, day, draws)
                .withDebt(debit.unpaid)
                .withReference(reference));
    }

    /**
     * Undoes part of a purchase, as if it had been that much smaller: what is still owed for it is let off, and the rest
     * goes back to its lots. The answer is how many of those points have expired or been forfeited since, and so are
     * gone again at once. If the buyer's account has been parted, each part gets back what its own lots paid.
     */
    public long giveBack(Portfolio portfolio, String purchase, long points, LocalDate day, String reference) {
        List<Debit> debits = purchases.getOrDefault(purchase, List.of());
        long left = points;
        for (Debit debit : debits) {
            long letOff = Math.min(left, debit.unpaid);
            debit.unpaid -= letOff;
            left -= letOff;
            post(Posting.withMovements(debit.payer, EntryType.REVERSAL, day, List.of())
                    .withDebt(-letOff)
                    .withReference(reference));
        }
        List<LotMovement> returned = LotAllocator.giveBack(
                debits.stream().flatMap(debit -> debit.draws.stream()).toList(), left);
        returned.forEach(back -> debits.get(0).draws.add(back));
        Map<UnitId, List<LotMovement>> byLead = returned.stream()
                .collect(groupingBy(
                        back -> portfolio.accountOf(back.lot().unit()).lead().id(), TreeMap::new, Collectors.toList()));
        long gone = 0;
        for (var own : byLead.entrySet()) {
            gone += refill(portfolio.accountOf(own.getKey()), own.getValue(), day, reference);
        }
        return gone;
    }

    /** Pays off the account's debt from the lots that are usable on a day, as far as they go. */
    public void repay(Account account, LocalDate usableOn, LocalDate bookedOn) {
        for (Debit debit : debtsOf(account)) {
            List<LotMovement> paid = pay(debit, account, usableOn);
            post(Posting.withMovements(account.lead().id(), EntryType.REPAYMENT, bookedOn, paid)
                    .withDebt(LotMovement.total(paid)));
        }
        owing.removeIf(debit -> debit.unpaid == 0);
    }

    /** Removes what is left of the lots whose last day was before this one, in one entry. */
    public void expire(Account account, LocalDate day) {
        List<Lot> outlived = lotsOf(account, lot -> !lot.isUsableOn(day));
        if (!outlived.isEmpty()) {
            post(Posting.withMovements(
                    account.lead().id(), EntryType.EXPIRY, day, LotAllocator.take(outlived, Long.MAX_VALUE)));
        }
    }

    /** Removes all that the account holds, and writes off all that it owes. */
    public void forfeit(Account account, YearMonth month, LocalDate bookedOn) {
        account.units().forEach(unit -> forfeitedIn.put(unit.id(), month));
        long writtenOff = 0;
        for (Debit debit : debtsOf(account)) {
            writtenOff += debit.unpaid;
            debit.unpaid = 0;
        }
        post(Posting.withMovements(
                        account.lead().id(),
                        EntryType.FORFEIT,
                        bookedOn,
                        LotAllocator.take(lotsOf(account, lot -> true), Long.MAX_VALUE))
                .withDebt(-writtenOff));
    }

    /** Returns the points that the entries of this type have added, which is negative if they took some. */
    public long total(EntryType type) {
        return entries().stream()
                .map(NumberedPosting::posting)
                .filter(posting -> posting.type() == type)
                .mapToLong(Posting::points)
                .sum();
    }

    /** Returns the months' points that each unit has been credited with. */
    public Map<UnitId, Long> credits() {
        return entries().stream()
                .map(NumberedPosting::posting)
                .filter(posting -> posting.type() == EntryType.CREDIT)
                .collect(groupingBy(Posting::unit, summingLong(Posting::points)));
    }

    List<NumberedPosting> entries() {
        return journal.entries();
    }

    /** Returns the month of each unit's latest forfeit. An account with nothing in it leaves no entry to tell that. */
    Map<UnitId, YearMonth> forfeits() {
        return forfeitedIn;
    }

    private long refill(Account account, List<LotMovement> returned, LocalDate day, String reference) {
        List<LotMovement> lapsed = takenAgain(returned, lot -> !lot.isUsableOn(day));
        List<LotMovement> forfeited =
                takenAgain(returned, lot -> lot.isUsableOn(day) && lot.isForfeitedBy(forfeitedIn.get(lot.unit())));
        UnitId lead = account.lead().id();
        post(Posting.withMovements(lead, EntryType.REVERSAL, day, returned).withReference(reference));
        post(Posting.withMovements(lead, EntryType.LAPSE, day, lapsed).withReference(reference));
        post(Posting.withMovements(lead, EntryType.FORFEIT, day, forfeited).withReference(reference));
        repay(account, day, day);
        return -LotMovement.total(lapsed) - LotMovement.total(forfeited);
    }

    private static List<LotMovement> takenAgain(List<LotMovement> returned, Predicate<Lot> isGone) {
        return returned.stream()
                .filter(back -> isGone.test(back.lot()))
                .map(back -> new LotMovement(back.lot(), -back.points()))
                .toList();
    }

    private List<LotMovement> pay(Debit debit, Account account, LocalDate day) {
        List<LotMovement> draws = LotAllocator.take(lotsOf(account, lot -> lot.isUsableOn(day)), debit.unpaid);
        debit.unpaid += LotMovement.total(draws);
        debit.draws.addAll(draws);
        return draws;
    }

    private List<Debit> debtsOf(Account account) {
        return owing.isEmpty()
                ? List.of()
                : owing.stream().filter(debit -> account.has(debit.payer)).toList();
    }

    private List<Lot> lotsOf(Account account, Predicate<Lot> wanted) {
        List<Lot> found = new ArrayList<>();
        for (Unit unit : account.units()) {
            for (Lot lot : lots.getOrDefault(unit.id(), List.of())) {
                if (wanted.test(lot)) {
                    found.add(lot);
                }
            }
        }
        found.sort(Lots.SOONEST_FIRST);
        return found;
    }

    private List<Lot> lotsOf(UnitId unit) {
        return lots.computeIfAbsent(unit, any -> new ArrayList<>());
    }

    private void post(Posting posting) {
        journal.add(posting).ifPresent(opened -> lotsOf(opened.unit()).add(opened));
        posting.movements().forEach(this::move);
    }

    /** Only lots with points are kept, so one that is not there is empty. */
    private void move(LotMovement movement) {
        List<Lot> own = lotsOf(movement.lot().unit());
        Lot held = own.stream()
                .filter(lot -> lot.id().equals(movement.lot().id()))
                .findFirst()
                .orElse(movement.lot().holding(0));
        own.remove(held);
        if (held.remaining() + movement.points() > 0) {
            own.add(held.holding(held.remaining() + movement.points()));
        }
    }
}
