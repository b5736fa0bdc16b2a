package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A ledger in memory, which starts from the opening balances and takes the same steps as {@link Ledger}. A purchase or
 * an adjustment goes through even if there are too few points, and the rest is a debt.
 */
public final class LedgerReplay {
    /** Lots that the ledger does not have are numbered from here, after all that it has. */
    private static final int FIRST_NEW_NUMBER = 1_000_000_000;

    final Map<UnitId, Long> writtenOff = new HashMap<>();
    final Map<UnitId, YearMonth> forfeitedIn = new HashMap<>();
    final List<UnopenedLot> unopened = new ArrayList<>();

    private final LedgerHistory stored;
    private final Set<ScoreId> storedScores = new HashSet<>();
    private final PurchaseLinks links;
    private final Portfolio today;
    private final Map<UnitId, List<LotTotals>> lotsByUnit = new HashMap<>();
    private final Map<EntryId, LotTotals> lotsById = new HashMap<>();
    private final Map<String, List<Debit>> purchases = new HashMap<>();
    private final List<Debit> owing = new ArrayList<>();

    /** What one account pays of a purchase or an adjustment. */
    private static final class Debit {
        final UnitId payer;
        final List<LotMovement> draws = new ArrayList<>();
        long unpaid;

        Debit(UnitId payer, long points) {
            this.payer = payer;
            this.unpaid = points;
        }
    }

    /** The portfolio has the accounts as they are now. */
    public LedgerReplay(LedgerHistory stored, PurchaseLinks links, Portfolio today) {
        this.stored = stored;
        this.links = links;
        this.today = today;
        stored.openings.forEach(opening -> open(opening.key, opening.lot(), opening.earned));
        stored.lots
                .keySet()
                .forEach(key ->
                        storedScores.addAll(Stream.ofNullable(key.score()).toList()));
    }

    /** A lot that the ledger has keeps its last day, whatever the term is now. */
    public void credit(Ledger.Credit credit, int lotMonths) {
        ScoreId score = credit.paid();
        LotTotals.Key key = LotTotals.Key.of(credit.holder(), score);
        LocalDate day = Lot.creditDay(score.month());
        LocalDate lastDay = Optional.ofNullable(stored.unopened.get(score))
                .map(UnopenedLot::usableThrough)
                .orElse(Lot.lastDay(day, lotMonths));
        LotTotals known = stored.lots.get(key);
        Lot lot = known != null
                ? known.lot()
                : new Lot(
                        new EntryId(key.holder().customerId(), FIRST_NEW_NUMBER + lotsById.size()),
                        key.holder(),
                        day,
                        lastDay,
                        0);
        if (credit.score().score() > 0) {
            open(key, lot, credit.score().score());
        }
        boolean moved = known == null && storedScores.contains(score);
        if (credit.score().score() == 0 || moved || stored.unopened.containsKey(score)) {
            unopened.add(new UnopenedLot(score, key.holder(), lot.usableThrough()));
        }
    }

    public void repay(Portfolio portfolio, LocalDate usableOn) {
        owing.forEach(debit -> draw(debit, portfolio.accountOf(debit.payer), usableOn));
        owing.removeIf(debit -> debit.unpaid == 0);
    }

    public void expire(YearMonth month) {
        for (LotTotals lot : lotsById.values()) {
            if (lot.remaining > 0 && !lot.lot().isUsableOn(Lot.creditDay(month))) {
                lot.expired += lot.remaining;
                lot.remaining = 0;
            }
        }
    }

    public void forfeit(Account account, YearMonth month) {
        account.units().forEach(unit -> forfeitedIn.put(unit.id(), month));
        for (LotTotals lot : lotsOf(account)) {
            lot.forfeited += lot.remaining;
            lot.remaining = 0;
        }
        for (Debit debit : owing) {
            if (account.has(debit.payer)) {
                writtenOff.merge(debit.payer, debit.unpaid, Long::sum);
                debit.unpaid = 0;
            }
        }
    }

    /** The portfolio has the accounts as they were at the time. */
    public void apply(StandingEntry standing, Portfolio portfolio) {
        LedgerEntry entry = standing.entry();
        String reference = requireNonNull(entry.reference());
        if (entry.type() == EntryType.REVERSAL) {
            reverse(
                    purchases.getOrDefault(links.reversed().get(reference), List.of()),
                    entry.points(),
                    entry.bookedOn());
        } else if (entry.points() > 0) {
            LotTotals added = requireNonNull(stored.lots.get(LotTotals.Key.openedBy(entry)));
            open(added.key, added.lot(), entry.points());
        } else {
            Map<UnitId, Debit> byAccount = new TreeMap<>();
            for (LotMovement draw : standing.movements()) {
                UnitId payer = payerOf(draw.lot().unit(), reference);
                byAccount.computeIfAbsent(portfolio.accountOf(payer).lead().id(), lead -> new Debit(payer, 0)).unpaid -=
                        draw.points();
            }
            purchases.put(reference, List.copyOf(byAccount.values()));
            owing.addAll(byAccount.values());
        }
        repay(portfolio, entry.bookedOn());
    }

    List<LotTotals> lotsOf(Account account) {
        return account.units().stream()
                .flatMap(unit -> lotsByUnit.getOrDefault(unit.id(), List.of()).stream())
                .toList();
    }

    long debtOf(Account account) {
        return owing.stream()
                .filter(debit -> account.has(debit.payer))
                .mapToLong(debit -> debit.unpaid)
                .sum();
    }

    /** A debit stays with the account whose lots paid it, unless a buyer who is no part of that account spent them. */
    private UnitId payerOf(UnitId holder, String reference) {
        UnitId buyer = links.buyers().getOrDefault(reference, holder);
        return today.accountOf(holder).customerIds().contains(buyer.customerId()) ? holder : buyer;
    }

    private void open(LotTotals.Key key, Lot lot, long points) {
        LotTotals totals = new LotTotals(key, lot);
        totals.earned = points;
        totals.remaining = points;
        lotsByUnit.computeIfAbsent(key.holder(), any -> new ArrayList<>()).add(totals);
        lotsById.put(lot.id(), totals);
    }

    private void draw(Debit debit, Account account, LocalDate day) {
        Lots held = new Lots(lotsOf(account).stream().map(LotTotals::lot).toList(), Map.of());
        for (LotMovement draw : new LotAllocator(held.usable(account, day)).allocate(debit.unpaid)) {
            totalsOf(draw).remaining += draw.points();
            debit.unpaid += draw.points();
            debit.draws.add(draw);
        }
    }

    /**
     * What is still owed for the purchase is let off first. The rest goes back to its lots, the last to expire first.
     */
    private void reverse(List<Debit> debits, long points, LocalDate day) {
        long left = points;
        List<LotMovement> draws = new ArrayList<>();
        for (Debit debit : debits) {
            long letOff = Math.min(left, debit.unpaid);
            debit.unpaid -= letOff;
            left -= letOff;
            draws.addAll(debit.draws);
        }
        for (LotMovement back : LotAllocator.giveBack(draws, left)) {
            LotTotals lot = totalsOf(back);
            if (!back.lot().isUsableOn(day)) {
                lot.expired += back.points();
            } else if (back.lot().isForfeitedBy(forfeitedIn.get(back.lot().unit()))) {
                lot.forfeited += back.points();
            } else {
                lot.remaining += back.points();
            }
            debits.get(0).draws.add(back);
        }
    }

    private LotTotals totalsOf(LotMovement movement) {
        return requireNonNull(lotsById.get(movement.lot().id()));
    }
}
