package hu.kapcsolat.ledger;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.Score;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every way that points come and go. Callers hold the locks of the customer IDs concerned. */
@Component
public class Ledger {
    private final LedgerWriter writer;
    private final LotRepository lots;
    private final int lotMonths;

    Ledger(LedgerWriter writer, LotRepository lots, Programme programme) {
        this.writer = writer;
        this.lots = lots;
        this.lotMonths = programme.lotMonths();
    }

    /** A score on its way to the unit that will hold the lot. */
    public record Credit(UnitId holder, Score score) {}

    /** What an earlier system had credited on a day. */
    public record Opening(UnitId unit, LocalDate creditedOn, long points) {}

    public Lots lotsOf(Collection<String> customerIds) {
        return lots.withPoints(customerIds);
    }

    /** Opens a lot for each score on the first day after its month, and returns the points credited. */
    public long credit(List<Credit> credits) {
        return writer.post(credits.stream()
                .map(credit -> {
                    Score score = credit.score();
                    ScoreRef source = new ScoreRef(score.unit(), score.month());
                    return opening(credit.holder(), EntryKind.CREDIT, dayAfter(score.month()), score.score(), source);
                })
                .toList());
    }

    /** An opening figure that was imported before is put right by a further entry, for the difference. */
    public void carryOver(List<Opening> openings) {
        Map<UnitId, List<Lot>> before = lots.carriedOver(
                openings.stream().map(one -> one.unit().customerId()).toList());
        writer.post(openings.stream()
                .map(one -> before.getOrDefault(one.unit(), List.of()).stream()
                        .filter(lot -> lot.creditedOn().equals(one.creditedOn()))
                        .findFirst()
                        .map(lot -> Posting.moving(
                                one.unit(),
                                EntryKind.OPENING,
                                one.creditedOn(),
                                List.of(new Movement(lot, one.points() - lot.remaining()))))
                        .orElseGet(() -> opening(one.unit(), EntryKind.OPENING, one.creditedOn(), one.points(), null)))
                .toList());
    }

    /** Removes what is left of the lots that the month outlived, and returns the points removed. */
    public long expire(List<Account> accounts, YearMonth month) {
        return empty(accounts, ids -> lots.endingBy(ids, month.atEndOfMonth()), EntryKind.EXPIRY, month);
    }

    /** Removes all that the accounts hold, and returns the points removed. */
    public long forfeit(List<Account> accounts, YearMonth month) {
        return empty(accounts, lots::withPoints, EntryKind.FORFEIT, month);
    }

    private long empty(List<Account> accounts, Function<List<String>, Lots> which, EntryKind kind, YearMonth month) {
        if (accounts.isEmpty()) {
            return 0;
        }
        Lots emptied = which.apply(Account.customerIds(accounts));
        return -writer.post(accounts.stream()
                .map(account -> Posting.moving(
                        account.lead().id(),
                        kind,
                        dayAfter(month),
                        emptied.of(account).stream()
                                .map(lot -> new Movement(lot, -lot.remaining()))
                                .toList()))
                .toList());
    }

    private Posting opening(UnitId unit, EntryKind kind, LocalDate day, long points, @Nullable ScoreRef score) {
        return new Posting(unit, kind, day, points, score, Lot.lastDay(day, lotMonths), List.of());
    }

    private static LocalDate dayAfter(YearMonth month) {
        return month.plusMonths(1).atDay(1);
    }
}
