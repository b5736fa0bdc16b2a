package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.Score;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * The append-only record of every point.
 *
 * <p>Points enter as a {@link Lot}: a month's score at the close, an opening balance from an earlier system, or an
 * adjustment by staff. They leave it by being spent, by expiring after the lot's last day, by a correction, or when the
 * account forfeits. Each of these is one entry, which names the lots that it drew on, soonest to expire first. An entry
 * is never changed; a mistake is put right by another. A correction that finds too few points leaves a debt, which
 * later credits pay off.
 *
 * <p>Entries and lots are filed under a unit, and an account's balance is the sum over its units. So unifying accounts
 * moves no points. Callers must hold the locks of the customer IDs concerned.
 */
@Component
public class Ledger {
    private final LedgerWriter writer;
    private final LotRepository lots;
    private final LiabilityService liability;
    private final ForfeitureRepository forfeitures;
    private final int lotMonths;
    private final UnopenedLotRepository unopened;

    Ledger(
            LedgerWriter writer,
            LotRepository lots,
            LiabilityService liability,
            ForfeitureRepository forfeitures,
            Programme programme,
            UnopenedLotRepository unopened) {
        this.writer = writer;
        this.lots = lots;
        this.liability = liability;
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

    public Lots lotsOf(CustomerIds customerIds) {
        return new Lots(lots.withPoints(customerIds), lots.debts(customerIds));
    }

    public long pointsOf(Account account, LocalDate day) {
        return lotsOf(account.customerIds()).balance(account, day).points();
    }

    /** Adds points as a new lot, or takes them from the lots that expire first. It returns false, and posts nothing, if there are too few to take. */
    public boolean adjust(Account account, long points, LocalDate day, String reference) {
        UnitId lead = account.lead().id();
        Optional<Posting> posting = points > 0
                ? Optional.of(
                        Posting.withNewLot(lead, EntryType.ADJUSTMENT, day, Posting.NewLot.of(day, lotMonths, points)))
                : lotsOf(account.customerIds())
                        .allocate(account, -points, day)
                        .map(draws -> Posting.withMovements(lead, EntryType.ADJUSTMENT, day, draws));
        posting.ifPresent(due -> {
            writer.post(List.of(due.withReference(reference)));
            repay(account, day);
        });
        return posting.isPresent();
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
                            return Posting.withNewLot(
                                            credit.holder(),
                                            EntryType.CREDIT,
                                            day,
                                            Posting.NewLot.of(day, lotMonths, score.score()))
                                    .forScore(credit.paid());
                        })
                        .toList());
    }

    /** An opening figure that was imported before is put right by a further entry, for the difference. */
    public void carryOver(List<OpeningBalance> openings) {
        Map<UnitId, List<Lot>> before = lots.carriedOver(
                openings.stream().map(one -> one.unit().customerId()).collect(toCustomerIds()));
        writer.post(openings.stream()
                .map(one -> before.getOrDefault(one.unit(), List.of()).stream()
                        .filter(lot -> lot.creditedOn().equals(one.creditedOn()))
                        .findFirst()
                        .map(lot -> Posting.withMovements(
                                one.unit(),
                                EntryType.OPENING,
                                one.creditedOn(),
                                List.of(new LotMovement(lot, one.points() - lot.remaining()))))
                        .orElseGet(() -> Posting.withNewLot(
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

    private void repay(CustomerIds customerIds, List<Account> accounts, LocalDate usableOn, LocalDate bookedOn) {
        Lots debts = new Lots(List.of(), lots.debts(customerIds));
        List<Account> indebted = accounts.stream()
                .filter(account -> debts.hasAnyOf(account) && debts.debtOf(account) > 0)
                .toList();
        if (!indebted.isEmpty()) {
            Lots held = lotsOf(Account.customerIds(indebted));
            writer.post(indebted.stream()
                    .map(account -> {
                        List<LotMovement> paid =
                                new LotAllocator(held.usable(account, usableOn)).allocate(held.debtOf(account));
                        return Posting.withMovements(account.lead().id(), EntryType.REPAYMENT, bookedOn, paid)
                                .withDebt(LotMovement.total(paid));
                    })
                    .toList());
        }
    }

    /** Removes what is left of the lots that the month outlived, and returns the points removed. */
    public long expire(Portfolio portfolio, YearMonth month) {
        Lots outlived = new Lots(
                lots.endingOn(portfolio.customerIds(), liability.lastDaysWithPointsThrough(month.atEndOfMonth())),
                Map.of());
        return removeAll(portfolio.accounts(), outlived, EntryType.EXPIRY, Lot.creditDay(month));
    }

    /** Removes all that the accounts hold or owe, and returns the points removed. */
    public long forfeit(List<Account> accounts, YearMonth month) {
        forfeitures.record(accounts, month);
        return accounts.isEmpty()
                ? 0
                : removeAll(accounts, lotsOf(Account.customerIds(accounts)), EntryType.FORFEIT, Lot.creditDay(month));
    }

    /** Forfeits an account at once, as when its card is withdrawn. */
    public void forfeitOn(Account account, LocalDate day) {
        forfeitures.record(List.of(account), YearMonth.from(day));
        removeAll(List.of(account), lotsOf(account.customerIds()), EntryType.FORFEIT, day);
    }

    private long removeAll(List<Account> accounts, Lots emptied, EntryType type, LocalDate day) {
        return -writer.post(accounts.stream()
                .filter(emptied::hasAnyOf)
                .map(account -> Posting.withMovements(
                                account.lead().id(),
                                type,
                                day,
                                new LotAllocator(emptied.of(account)).allocate(Long.MAX_VALUE))
                        .withDebt(-emptied.debtOf(account)))
                .toList());
    }
}
