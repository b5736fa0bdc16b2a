package hu.kapcsolat.loyalty.ledger;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** All that the ledger has for some customers, summed up by lot. */
public final class LedgerHistory {
    private static final Set<EntryType> STANDING =
            EnumSet.of(EntryType.SPEND, EntryType.REVERSAL, EntryType.ADJUSTMENT);
    private static final Set<EntryType> BY_A_CLOSE =
            EnumSet.of(EntryType.CREDIT, EntryType.CORRECTION, EntryType.EXPIRY, EntryType.FORFEIT);

    final Map<LotTotals.Key, LotTotals> lots = new LinkedHashMap<>();
    final Map<UnitId, Long> debts = new HashMap<>();

    /** The debts that forfeits have written off. */
    final Map<UnitId, Long> writtenOff = new HashMap<>();

    final List<LotTotals> openings = new ArrayList<>();
    final Map<ScoreId, UnopenedLot> unopened;

    private final List<LedgerEntry> entries;
    private final Map<EntryId, List<LotMovement>> movements;
    private final Map<EntryId, LotTotals> lotsById = new HashMap<>();

    LedgerHistory(
            List<LedgerEntry> entries,
            Map<EntryId, List<LotMovement>> movements,
            List<Lot> allLots,
            Map<ScoreId, UnopenedLot> unopened) {
        this.entries = entries;
        this.movements = movements;
        this.unopened = unopened;
        Map<EntryId, LedgerEntry> byId = entries.stream().collect(toMap(LedgerEntry::id, identity()));
        for (Lot lot : allLots) {
            LedgerEntry opener = requireNonNull(byId.get(lot.id()));
            LotTotals totals = new LotTotals(LotTotals.Key.openedBy(opener), lot);
            totals.remaining = lot.remaining();
            totals.earned = opener.score() == null ? opener.points() : 0;
            lots.put(totals.key, totals);
            lotsById.put(lot.id(), totals);
            if (opener.type() == EntryType.OPENING) {
                openings.add(totals);
            }
        }
        entries.forEach(this::count);
    }

    /**
     * Returns the entries that stand, each with the close that it followed. A close is dated the 1st but runs later, so
     * an entry's date alone does not tell: it also comes before every close that has a higher entry number.
     * @param isSanction tells the forfeits that staff imposed from those of a close
     */
    public List<StandingEntry> standing(Predicate<LedgerEntry> isSanction) {
        List<StandingEntry> standing = new ArrayList<>();
        Map<CustomerId, YearMonth> nextClose = new HashMap<>();
        for (LedgerEntry entry :
                entries.stream().sorted(comparingInt(one -> -one.id().number())).toList()) {
            CustomerId customer = entry.id().customerId();
            YearMonth over = YearMonth.from(entry.bookedOn()).minusMonths(1);
            if (STANDING.contains(entry.type())) {
                YearMonth beforeNext =
                        nextClose.getOrDefault(customer, over.plusMonths(1)).minusMonths(1);
                standing.add(new StandingEntry(
                        entry,
                        movements.getOrDefault(entry.id(), List.of()),
                        Collections.min(List.of(over, beforeNext))));
            } else if (BY_A_CLOSE.contains(entry.type()) && !isOfAReturn(entry) && !isSanction.test(entry)) {
                nextClose.put(customer, over);
            }
        }
        return standing;
    }

    /**
     * Returns the number of the last of these customers' entries that must have come before a card's withdrawal on the
     * day.
     */
    public int lastBeforeWithdrawal(CustomerIds ids, LocalDate day) {
        return entries.stream()
                .filter(entry -> entry.bookedOn().equals(day)
                        && ids.contains(entry.id().customerId())
                        && !isOfAReturn(entry)
                        && (entry.type() == EntryType.SPEND || entry.type() == EntryType.FORFEIT))
                .mapToInt(entry -> entry.id().number())
                .max()
                .orElse(0);
    }

    /** Points that come back to a forfeited account are forfeited under the return's reference. */
    private static boolean isOfAReturn(LedgerEntry entry) {
        return entry.type() == EntryType.FORFEIT && entry.reference() != null;
    }

    private void count(LedgerEntry entry) {
        debts.merge(entry.unit(), entry.debt(), Long::sum);
        LotTotals own = entry.score() == null ? null : lots.get(LotTotals.Key.openedBy(entry));
        if (own != null) {
            // What a correction waived had been counted as expired, and was never earned.
            own.earned += entry.points() - entry.waived();
            own.expired -= entry.waived();
        }
        if (entry.type() == EntryType.FORFEIT || entry.type() == EntryType.REPAIR_FORFEIT) {
            writtenOff.merge(entry.unit(), -entry.debt(), Long::sum);
        }
        for (LotMovement movement : movements.getOrDefault(entry.id(), List.of())) {
            LotTotals lot = lotsById.get(movement.lot().id());
            if (lot != null) {
                switch (entry.type()) {
                    case OPENING -> lot.earned += movement.points();
                    case EXPIRY, LAPSE, REPAIR_EXPIRY -> lot.expired -= movement.points();
                    case FORFEIT, REPAIR_FORFEIT -> lot.forfeited -= movement.points();
                    default -> {}
                }
            }
        }
    }
}
