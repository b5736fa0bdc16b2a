package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some customers' entries summed up by lot, so that the stored ones can be compared with a replay's. */
public final class LedgerTotals {

    private final Map<UnitId, Map<Object, LotTotals>> lotsByUnit = new HashMap<>();
    private final Map<UnitId, Map<EntryType, Long>> debts = new HashMap<>();
    private final Map<String, Posting> byReference = new HashMap<>();

    LedgerTotals(List<NumberedPosting> entries) {
        Map<EntryId, LotTotals> byId = new HashMap<>();
        for (NumberedPosting entry : entries) {
            entry.opened().ifPresent(lot -> {
                LotTotals totals = new LotTotals(LotTotals.Key.of(entry.posting(), lot), lot);
                totals.earned = lot.remaining();
                totals.remaining = lot.remaining();
                byId.put(lot.id(), totals);
                lotsByUnit
                        .computeIfAbsent(lot.unit(), any -> new LinkedHashMap<>())
                        .put(totals.key.source(), totals);
            });
        }
        entries.forEach(entry -> count(entry.posting(), byId));
    }

    public static LedgerTotals empty() {
        return new LedgerTotals(List.of());
    }

    /** Returns how many points each unit paid for the purchase or the adjustment when it was made, from its lots or as a debt. */
    public Map<UnitId, Long> paidFor(String reference) {
        Posting debit = requireNonNull(byReference.get(reference));
        Map<UnitId, Long> paid = new TreeMap<>(Map.of(debit.unit(), debit.debt()));
        debit.movements().forEach(draw -> paid.merge(draw.lot().unit(), -draw.points(), Long::sum));
        return paid;
    }

    /** Returns the lot that an adjustment opened. */
    public Lot openedBy(String reference) {
        return requireNonNull(find(new LotTotals.Key(
                        requireNonNull(byReference.get(reference)).unit(), reference)))
                .lot;
    }

    /** Returns the last day of the unit's opening lot of that date, if the ledger has one. */
    public Optional<LocalDate> lastDayOfOpening(UnitId unit, LocalDate creditedOn) {
        return Optional.ofNullable(find(new LotTotals.Key(unit, creditedOn))).map(totals -> totals.lot.usableThrough());
    }

    public LocalDate lastDayOfBonus(UnitId unit, String reference) {
        return requireNonNull(find(new LotTotals.Key(unit, new LotTotals.BonusId(reference))))
                .lot
                .usableThrough();
    }

    public Lots lots() {
        Map<UnitId, Long> owed = new HashMap<>();
        debts.forEach((unit, byType) -> byType.values().forEach(points -> owed.merge(unit, points, Long::sum)));
        return new Lots(
                lotsByUnit.values().stream()
                        .flatMap(own -> own.values().stream())
                        .filter(totals -> totals.remaining > 0)
                        .map(totals -> totals.lot.holding(totals.remaining))
                        .toList(),
                owed);
    }

    List<LotTotals> of(Account account) {
        List<LotTotals> lots = new ArrayList<>();
        account.units()
                .forEach(unit ->
                        lots.addAll(lotsByUnit.getOrDefault(unit.id(), Map.of()).values()));
        return lots;
    }

    @Nullable
    LotTotals find(LotTotals.Key key) {
        return lotsByUnit.getOrDefault(key.holder(), Map.of()).get(key.source());
    }

    /** Returns what the units' entries of these types have added to their debt. */
    long debtOf(List<Unit> units, Set<EntryType> types) {
        long sum = 0;
        for (Unit unit : units) {
            for (var debt : debts.getOrDefault(unit.id(), Map.of()).entrySet()) {
                sum += types.contains(debt.getKey()) ? debt.getValue() : 0;
            }
        }
        return sum;
    }

    private void count(Posting posting, Map<EntryId, LotTotals> byId) {
        if (posting.debt() != 0) {
            debts.computeIfAbsent(posting.unit(), any -> new EnumMap<>(EntryType.class))
                    .merge(posting.type(), posting.debt(), Long::sum);
        }
        if (posting.type() == EntryType.SPEND || posting.type() == EntryType.ADJUSTMENT) {
            byReference.put(requireNonNull(posting.reference()), posting);
        }
        LotTotals scored = posting.score() == null || posting.lot() != null
                ? null
                : find(new LotTotals.Key(posting.unit(), posting.score()));
        if (scored != null) {
            // What a correction waived had been counted as expired, and was never earned.
            scored.earned += posting.points() - posting.waived();
            scored.expired -= posting.waived();
        }
        for (LotMovement movement : posting.movements()) {
            LotTotals lot = byId.get(movement.lot().id());
            if (lot != null) {
                lot.remaining += movement.points();
                switch (posting.type()) {
                    case OPENING, REPAIR_BONUS -> lot.earned += movement.points();
                    case TRANSFER -> lot.earned += lot.key.source().equals(posting.reference()) ? movement.points() : 0;
                    case EXPIRY, LAPSE, REPAIR_EXPIRY -> lot.expired -= movement.points();
                    case FORFEIT, REPAIR_FORFEIT -> lot.forfeited -= movement.points();
                    default -> {}
                }
            }
        }
    }
}
