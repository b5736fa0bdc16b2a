package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.Score;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** How points come and go month by month. Callers hold the locks of the customer IDs concerned. */
@Component
public class Ledger {
    private final LedgerWriter writer;
    private final LotRepository lots;
    private final ForfeitureRepository forfeitures;
    private final int lotMonths;
    private final UnopenedLotRepository unopened;

    Ledger(
            LedgerWriter writer,
            LotRepository lots,
            ForfeitureRepository forfeitures,
            Programme programme,
            UnopenedLotRepository unopened) {
        this.writer = writer;
        this.lots = lots;
        this.forfeitures = forfeitures;
        this.lotMonths = programme.lotMonths();
        this.unopened = unopened;
    }

    /** A score on its way to the unit that will hold the lot. */
    public record Credit(UnitId holder, Score score) {
        ScoreId paid() {
            return new ScoreId(score.unit(), score.month());
        }
    }

    /** What an earlier system had credited on a day. */
    public record OpeningBalance(UnitId unit, LocalDate creditedOn, long points) {}

    public Lots lotsOf(Collection<String> customerIds) {
        return new Lots(lots.withPoints(customerIds), lots.debts(customerIds));
    }

    public long pointsOf(Account account, LocalDate day) {
        return lotsOf(account.customerIds()).balance(account, day).points();
    }

    /** Opens a lot for each score on the first day after its month, and returns the points credited. */
    public long credit(Portfolio portfolio, List<Credit> credits) {
        unopened.add(credits.stream()
                .filter(credit -> credit.score().score() == 0)
                .map(credit -> new UnopenedLot(
                        credit.paid(),
                        credit.holder(),
                        Lot.lastDay(Lot.creditDay(credit.score().month()), lotMonths)))
                .toList());
        return writer.post(
                portfolio.customerIds(),
                credits.stream()
                        .map(credit -> {
                            Score score = credit.score();
                            LocalDate day = Lot.creditDay(score.month());
                            return Posting.opening(
                                            credit.holder(),
                                            EntryType.CREDIT,
                                            day,
                                            Posting.NewLot.of(day, lotMonths, score.score()))
                                    .paying(credit.paid());
                        })
                        .toList());
    }

    /** An opening figure that was imported before is put right by a further entry, for the difference. */
    public void carryOver(List<OpeningBalance> openings) {
        Map<UnitId, List<Lot>> before = lots.carriedOver(
                openings.stream().map(one -> one.unit().customerId()).toList());
        writer.post(openings.stream()
                .map(one -> before.getOrDefault(one.unit(), List.of()).stream()
                        .filter(lot -> lot.creditedOn().equals(one.creditedOn()))
                        .findFirst()
                        .map(lot -> Posting.moving(
                                one.unit(),
                                EntryType.OPENING,
                                one.creditedOn(),
                                List.of(new LotMovement(lot, one.points() - lot.remaining()))))
                        .orElseGet(() -> Posting.opening(
                                one.unit(),
                                EntryType.OPENING,
                                one.creditedOn(),
                                Posting.NewLot.of(one.creditedOn(), lotMonths, one.points()))))
                .toList());
    }

    /** Pays off the accounts' debts from the lots that are usable on the day, as far as they go. */
    public void repay(Portfolio portfolio, LocalDate usableOn, LocalDate bookedOn) {
        repay(portfolio.customerIds(), portfolio.accounts(), usableOn, bookedOn);
    }

    void repay(Account account, LocalDate day) {
        repay(account.customerIds(), List.of(account), day, day);
    }

    private void repay(List<String> customerIds, List<Account> accounts, LocalDate usableOn, LocalDate bookedOn) {
        Lots debts = new Lots(List.of(), lots.debts(customerIds));
        List<Account> indebted = accounts.stream()
                .filter(account -> debts.concerns(account) && debts.debtOf(account) > 0)
                .toList();
        if (!indebted.isEmpty()) {
            Lots held = lotsOf(Account.customerIds(indebted));
            writer.post(indebted.stream()
                    .map(account -> {
                        List<LotMovement> paid =
                                new LotAllocator(held.usable(account, usableOn)).draw(held.debtOf(account));
                        return Posting.moving(account.lead().id(), EntryType.REPAYMENT, bookedOn, paid)
                                .owing(LotMovement.total(paid));
                    })
                    .toList());
        }
    }

    /** Removes what is left of the lots that the month outlived, and returns the points removed. */
    public long expire(Portfolio portfolio, YearMonth month) {
        Lots outlived = new Lots(lots.endingBy(portfolio.customerIds(), month.atEndOfMonth()), Map.of());
        return empty(portfolio.accounts(), outlived, EntryType.EXPIRY, Lot.creditDay(month));
    }

    /** Removes all that the accounts hold or owe, and returns the points removed. */
    public long forfeit(List<Account> accounts, YearMonth month) {
        forfeitures.record(accounts, month);
        return accounts.isEmpty()
                ? 0
                : empty(accounts, lotsOf(Account.customerIds(accounts)), EntryType.FORFEIT, Lot.creditDay(month));
    }

    /** Does so at once, when a card is withdrawn. */
    public void forfeitOn(Account account, LocalDate day) {
        forfeitures.record(List.of(account), YearMonth.from(day));
        empty(List.of(account), lotsOf(account.customerIds()), EntryType.FORFEIT, day);
    }

    private long empty(List<Account> accounts, Lots emptied, EntryType kind, LocalDate day) {
        return -writer.post(accounts.stream()
                .filter(emptied::concerns)
                .map(account -> Posting.moving(
                                account.lead().id(),
                                kind,
                                day,
                                new LotAllocator(emptied.of(account)).draw(Long.MAX_VALUE))
                        .owing(-emptied.debtOf(account)))
                .toList());
    }
}
