package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Posts the difference between the ledger and a replay of it, as entries that each have one reason. Callers must hold
 * the locks of the customer IDs concerned.
 */
@Component
public class RepairPoster {
    private final LedgerEntryRepository entries;
    private final LotRepository lots;
    private final UnopenedLotRepository unopened;
    private final ForfeitureRepository forfeitures;
    private final LedgerWriter writer;

    RepairPoster(
            LedgerEntryRepository entries,
            LotRepository lots,
            UnopenedLotRepository unopened,
            ForfeitureRepository forfeitures,
            LedgerWriter writer) {
        this.entries = entries;
        this.lots = lots;
        this.unopened = unopened;
        this.forfeitures = forfeitures;
        this.writer = writer;
    }

    /** An entry that was posted. Its month is that of the score, if it is for one. */
    public record Posted(
            UnitId unit, EntryType type, @Nullable YearMonth month, long points) {}

    public LedgerHistory historyOf(CustomerIds ids, MonthRange closed) {
        return new LedgerHistory(
                entries.of(ids), entries.movements(ids), lots.all(ids), unopened.of(ids, Set.copyOf(closed.each())));
    }

    public List<Posted> post(
            Portfolio portfolio,
            LedgerHistory stored,
            LedgerReplay replay,
            MonthRange closed,
            LocalDate day,
            Function<UnitId, String> references) {
        CustomerIds ids = portfolio.customerIds();
        // A lot needs its number before another entry can draw on it, so the missing ones are opened first.
        List<Posting> opened = post(
                portfolio.accounts().stream()
                        .flatMap(account -> replay.lotsOf(account).stream())
                        .filter(lot -> !stored.lots.containsKey(lot.key))
                        .map(lot -> Posting.withNewLot(
                                        lot.key.holder(),
                                        EntryType.REPAIR,
                                        day,
                                        new Posting.NewLot(
                                                lot.lot().creditedOn(),
                                                lot.lot().usableThrough(),
                                                lot.earned))
                                .forScore(requireNonNull(lot.key.score()))),
                references);
        LedgerHistory now = opened.isEmpty() ? stored : historyOf(ids, closed);
        Map<UnitId, List<LotTotals>> lotsByUnit =
                now.lots.values().stream().collect(groupingBy(lot -> lot.key.holder()));
        List<Posting> moved = post(
                portfolio.accounts().stream()
                        .flatMap(account -> difference(
                                account,
                                account.units().stream()
                                        .flatMap(unit -> lotsByUnit.getOrDefault(unit.id(), List.of()).stream())
                                        .toList(),
                                now,
                                replay,
                                day)),
                references);
        unopened.replace(ids, closed, replay.unopened);
        forfeitures.replace(ids, replay.forfeitedIn);
        return Stream.concat(opened.stream(), moved.stream())
                .map(posting -> new Posted(
                        posting.unit(),
                        posting.type(),
                        posting.score() == null ? null : posting.score().month(),
                        posting.points()))
                .toList();
    }

    private List<Posting> post(Stream<Posting> postings, Function<UnitId, String> references) {
        List<Posting> due = postings.filter(posting -> !posting.isEmpty())
                .map(posting -> posting.withReference(references.apply(posting.unit())))
                .toList();
        writer.post(due);
        return due;
    }

    private static Stream<Posting> difference(
            Account account, List<LotTotals> booked, LedgerHistory stored, LedgerReplay replay, LocalDate day) {
        Map<LotTotals.Key, LotTotals> replayed =
                replay.lotsOf(account).stream().collect(toMap(lot -> lot.key, identity()));
        List<Posting> postings = new ArrayList<>();
        List<LotMovement> expired = new ArrayList<>();
        List<LotMovement> forfeited = new ArrayList<>();
        List<LotMovement> spent = new ArrayList<>();
        for (LotTotals was : booked) {
            Lot lot = was.lot();
            LotTotals due = replayed.getOrDefault(was.key, new LotTotals(was.key, lot));
            ScoreId score = was.key.score();
            long earned = score == null ? 0 : due.earned - was.earned;
            if (score != null) {
                postings.add(
                        Posting.withMovements(lot.unit(), EntryType.REPAIR, day, List.of(new LotMovement(lot, earned)))
                                .forScore(score));
            }
            expired.add(new LotMovement(lot, was.expired - due.expired));
            forfeited.add(new LotMovement(lot, was.forfeited - due.forfeited));
            spent.add(new LotMovement(
                    lot,
                    due.remaining
                            - was.remaining
                            - earned
                            - (was.expired - due.expired)
                            - (was.forfeited - due.forfeited)));
        }
        UnitId lead = account.lead().id();
        long owedAgain = sum(stored.writtenOff, account) - sum(replay.writtenOff, account);
        postings.add(Posting.withMovements(lead, EntryType.REPAIR_EXPIRY, day, expired));
        postings.add(Posting.withMovements(lead, EntryType.REPAIR_FORFEIT, day, forfeited)
                .withDebt(owedAgain));
        postings.add(Posting.withMovements(lead, EntryType.REPAIR_SPEND, day, spent)
                .withDebt(replay.debtOf(account) - sum(stored.debts, account) - owedAgain));
        return changesAnything(postings) ? postings.stream() : Stream.empty();
    }

    /**
     * Which of two lots with the same last day paid for a purchase is nothing to the subscriber, and is left as it is.
     */
    private static boolean changesAnything(List<Posting> postings) {
        Map<LocalDate, Long> byLastDay = postings.stream()
                .flatMap(posting -> posting.movements().stream())
                .collect(groupingBy(movement -> movement.lot().usableThrough(), summingLong(LotMovement::points)));
        return postings.stream().anyMatch(posting -> posting.points() != 0)
                || byLastDay.values().stream().anyMatch(points -> points != 0);
    }

    private static long sum(Map<UnitId, Long> byUnit, Account account) {
        return account.units().stream()
                .mapToLong(unit -> byUnit.getOrDefault(unit.id(), 0L))
                .sum();
    }
}
