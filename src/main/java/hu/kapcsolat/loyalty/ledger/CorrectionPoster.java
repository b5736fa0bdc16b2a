package hu.kapcsolat.loyalty.ledger;

import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.programme.Programme;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Posts the difference that a corrected bill makes to a month that was credited. */
@Component
public class CorrectionPoster {
    private final Ledger ledger;
    private final LedgerWriter writer;
    private final LotRepository lots;
    private final ForfeitureRepository forfeitures;
    private final int lotMonths;
    private final UnopenedLotRepository unopenedLots;

    CorrectionPoster(
            Ledger ledger,
            LedgerWriter writer,
            LotRepository lots,
            ForfeitureRepository forfeitures,
            Programme programme,
            UnopenedLotRepository unopenedLots) {
        this.ledger = ledger;
        this.writer = writer;
        this.lots = lots;
        this.forfeitures = forfeitures;
        this.lotMonths = programme.lotMonths();
        this.unopenedLots = unopenedLots;
    }

    /**
     * A change in a month's score. {@code holder} gets it only if no lot, opened or not, shows who was credited then.
     */
    public record Correction(ScoreId score, UnitId holder, long difference) {}

    /**
     * Posts the corrections, and returns the change in points. Increases go first, so that a decrease in the same close
     * can draw on them.
     */
    public long post(Portfolio portfolio, List<Correction> corrections, YearMonth closing) {
        if (corrections.isEmpty()) {
            return 0;
        }
        CustomerIds ids = portfolio.customerIds();
        LocalDate day = Lot.creditDay(closing);
        Set<YearMonth> months =
                corrections.stream().map(one -> one.score().month()).collect(toSet());
        Map<ScoreId, UnopenedLot> unopened = unopenedLots.of(ids, months);
        Map<ScoreId, ScoreLot> origins = new HashMap<>();
        lots.origins(ids, months)
                .forEach((score, opened) -> opened.stream()
                        .filter(origin -> !unopened.containsKey(score)
                                || unopened.get(score)
                                        .holder()
                                        .equals(origin.lot().unit()))
                        .forEach(origin -> origins.put(score, origin)));
        Map<ScoreId, UnitId> holders = new HashMap<>();
        unopened.forEach((score, lot) -> holders.put(score, lot.holder()));
        origins.forEach((score, origin) -> holders.put(score, origin.lot().unit()));
        Map<UnitId, YearMonth> forfeited = forfeitures.latest(ids);
        List<Correction> due = corrections.stream()
                .map(one ->
                        new Correction(one.score(), holders.getOrDefault(one.score(), one.holder()), one.difference()))
                .filter(one -> !forfeited.containsKey(one.holder())
                        || forfeited.get(one.holder()).isBefore(one.score().month()))
                .filter(one -> portfolio.unit(one.holder()).isPresent())
                .toList();

        long risen = writer.post(due.stream()
                .filter(one -> one.difference() > 0)
                .map(one -> increase(one, origins.get(one.score()), unopened.get(one.score()), day))
                .toList());
        Lots held = ledger.lotsOf(ids);
        Map<UnitId, LotAllocator> allocators = new HashMap<>();
        List<Posting> falls = new ArrayList<>();
        for (Correction one : due) {
            if (one.difference() < 0) {
                Account account = portfolio.accountOf(one.holder());
                falls.add(decrease(
                        one,
                        origins.get(one.score()),
                        allocators.computeIfAbsent(account.lead().id(), lead -> new LotAllocator(held.of(account))),
                        day));
            }
        }
        return risen + writer.post(falls);
    }

    private Posting increase(
            Correction correction, @Nullable ScoreLot origin, @Nullable UnopenedLot unopened, LocalDate day) {
        LocalDate creditedOn = Lot.creditDay(correction.score().month());
        LocalDate lastDay = unopened == null ? Lot.lastDay(creditedOn, lotMonths) : unopened.usableThrough();
        Posting posting = origin == null
                ? Posting.withNewLot(
                        correction.holder(),
                        EntryType.CORRECTION,
                        day,
                        new Posting.NewLot(creditedOn, lastDay, correction.difference()))
                : Posting.withMovements(
                        correction.holder(),
                        EntryType.CORRECTION,
                        day,
                        List.of(new LotMovement(origin.lot(), correction.difference())));
        return posting.forScore(correction.score());
    }

    /**
     * Takes the points from the month's own lot first. What expired from that lot unspent is waived, other lots pay
     * next, and the rest becomes a debt.
     */
    private static Posting decrease(
            Correction correction, @Nullable ScoreLot origin, LotAllocator allocator, LocalDate day) {
        long fall = -correction.difference();
        List<LotMovement> taken = new ArrayList<>();
        long waived = 0;
        if (origin != null) {
            taken.add(allocator.allocateFrom(origin.lot(), fall));
            waived = Math.min(origin.excusable(), fall + LotMovement.total(taken));
        }
        taken.addAll(allocator.allocate(fall - waived + LotMovement.total(taken)));
        return Posting.withMovements(correction.holder(), EntryType.CORRECTION, day, taken)
                .withDebt(fall - waived + LotMovement.total(taken))
                .withWaived(waived)
                .forScore(correction.score());
    }
}
