package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * The stored, append-only record of every point. Each change opens {@link Books} on the stored lots, takes one step
 * there, and stores the entries. An entry is never changed; a mistake is put right by another.
 *
 * <p>Entries and lots are filed under a unit, and an account's balance is the sum over its units. So unifying accounts
 * moves no points. Callers must hold the locks of the customer IDs concerned.
 */
@Component
public class Ledger {

    private final LedgerWriter writer;
    private final LedgerEntryRepository entries;
    private final LotRepository lots;
    private final LiabilityService liability;
    private final ForfeitureRepository forfeitures;
    private final AccountEventRepository events;
    private final RepairQueueRepository repairs;
    private final Rulebook rulebook;

    Ledger(
            LedgerWriter writer,
            LedgerEntryRepository entries,
            LotRepository lots,
            LiabilityService liability,
            ForfeitureRepository forfeitures,
            AccountEventRepository events,
            RepairQueueRepository repairs,
            Rulebook rulebook) {
        this.writer = writer;
        this.entries = entries;
        this.lots = lots;
        this.liability = liability;
        this.forfeitures = forfeitures;
        this.events = events;
        this.repairs = repairs;
        this.rulebook = rulebook;
    }

    public Lots lotsOf(CustomerIds customerIds) {
        return queryLots(customerIds).get();
    }

    public Query<Lots> queryLots(CustomerIds customerIds) {
        Query<List<Lot>> held = lots.withPoints(customerIds);
        Query<Map<UnitId, Long>> debts = lots.debts(customerIds);
        return Query.of(() -> new Lots(held.get(), debts.get()), held, debts);
    }

    public long pointsOf(Account account, LocalDate day) {
        return lotsOf(account.customerIds()).balance(account, day).points();
    }

    /** The caller has seen that the account can pay. */
    public void spend(Account account, UnitId buyer, boolean atTill, long points, LocalDate day, String reference) {
        Books books = open(List.of(account));
        books.debit(account, account.lead().id(), EntryType.SPEND, points, day, reference);
        store(
                books,
                List.of(AccountEvent.of(
                        atTill ? AccountEventType.TILL_PURCHASE : AccountEventType.PURCHASE,
                        buyer,
                        day,
                        -points,
                        reference)));
    }

    /**
     * Returns points of a purchase, and answers how many of them are gone again at once.
     *
     * @param sharers all who have ever shared the buyer's account
     * @param history the references of the purchase and of its earlier returns, in that order
     */
    public long giveBack(
            Portfolio sharers, UnitId buyer, List<String> history, long points, LocalDate day, String reference) {
        CustomerIds ids = sharers.customerIds();
        List<LedgerEntry> booked = entries.of(ids);
        Map<EntryId, List<LotMovement>> movements = entries.movements(ids);
        List<LotMovement> draws = booked.stream()
                .filter(entry -> (entry.type() == EntryType.SPEND || entry.type() == EntryType.REVERSAL)
                        && history.contains(entry.reference()))
                .flatMap(entry -> movements.getOrDefault(entry.id(), List.of()).stream())
                .toList();
        Books books = open(sharers.accounts());
        books.recall(history.get(0), draws, forfeitures.latest(ids));
        long gone = books.giveBack(sharers, history.get(0), points, day, reference);
        store(books, List.of(AccountEvent.of(AccountEventType.RETURN, buyer, day, points, history.get(0))));
        // A repair since the purchase may have had other lots pay for it, and only a replay can tell which.
        LocalDate boughtOn = booked.stream()
                .filter(entry -> history.get(0).equals(entry.reference()))
                .findFirst()
                .orElseThrow()
                .bookedOn();
        if (any(booked, entry -> entry.isOfARepair() && !entry.bookedOn().isBefore(boughtOn))) {
            repairs.add(sharers);
        }
        return gone;
    }

    /** Adds points to the unit, or takes them from its account. The caller has seen that there are enough to take. */
    public void adjust(Account account, UnitId unit, long points, LocalDate day, String reference) {
        Books books = open(List.of(account));
        if (points > 0) {
            books.add(
                    account,
                    unit,
                    EntryType.ADJUSTMENT,
                    NewLot.of(day, rulebook.programme().lotMonths(), points),
                    reference);
        } else {
            books.debit(account, unit, EntryType.ADJUSTMENT, -points, day, reference);
        }
        store(books, List.of(AccountEvent.of(AccountEventType.ADJUSTMENT, unit, day, points, reference)));
    }

    /** One-off points for a unit. */
    public record Gift(UnitId unit, long points, String reference) {}

    public void give(Portfolio portfolio, List<Gift> gifts, LocalDate day) {
        Books books = open(gifts.stream()
                .map(gift -> portfolio.accountOf(gift.unit()))
                .distinct()
                .toList());
        int lotMonths = rulebook.programme().lotMonths();
        gifts.forEach(gift -> books.add(
                portfolio.accountOf(gift.unit()),
                gift.unit(),
                EntryType.BONUS,
                NewLot.of(day, lotMonths, gift.points()),
                gift.reference()));
        store(
                books,
                gifts.stream()
                        .map(gift -> AccountEvent.of(
                                AccountEventType.BONUS, gift.unit(), day, gift.points(), gift.reference()))
                        .toList());
    }

    /** Says what the customers' bonuses should have been, by reference, and returns the units that must be replayed for that. */
    public List<UnitId> correctGifts(CustomerIds ids, Map<String, Long> points) {
        List<AccountEvent> wrong = events.of(ids).stream()
                .filter(event -> event.type() == AccountEventType.BONUS
                        && points.getOrDefault(event.reference(), event.points()) != event.points())
                .toList();
        events.setPoints(wrong, points);
        return wrong.stream().map(AccountEvent::unit).toList();
    }

    /** Forfeits an account whose card is withdrawn. It is recorded for each unit, so that it outlasts a parting. */
    public void withdraw(Account account, boolean agreed, LocalDate day, String reference) {
        Books books = open(List.of(account));
        books.forfeit(account, YearMonth.from(day), day);
        store(
                books,
                account.units().stream()
                        .map(unit -> AccountEvent.of(
                                agreed ? AccountEventType.DEPARTURE : AccountEventType.WITHDRAWAL,
                                unit.id(),
                                day,
                                0,
                                reference))
                        .toList());
    }

    /** Records registrations that have just taken effect, and lets the joint points pay any debt. */
    public void unify(Portfolio joined, List<Registration> registrations, LocalDate day) {
        events.add(registrations.stream()
                .map(one -> AccountEvent.of(
                        AccountEventType.UNIFICATION, UnitId.homeOf(one.customerId()), day, 0, one.key()))
                .toList());
        repay(joined, day);
    }

    /** Pays off the accounts' debts from their usable lots, as far as those go. */
    public void repay(Portfolio portfolio, LocalDate day) {
        Books books = open(portfolio.accounts());
        portfolio.accounts().forEach(account -> books.repay(account, day, day));
        store(books, List.of());
    }

    /**
     * Opens the books for a month's close. Most accounts only gain a lot and lose one, so it reads all the lots only of
     * those that owe points or are about to forfeit.
     */
    public Books openForClose(Portfolio portfolio, YearMonth month, Predicate<Account> forfeits) {
        CustomerIds ids = portfolio.customerIds();
        Map<UnitId, Long> debts = lots.debts(ids).get();
        Lots expiring = new Lots(lots.endingOn(ids, liability.lastDaysWithPointsThrough(month.atEndOfMonth())), debts);
        Lots owed = new Lots(List.of(), debts);
        Map<Boolean, List<Account>> needAll = portfolio.accounts().stream()
                .collect(Collectors.partitioningBy(
                        account -> forfeits.test(account) || (owed.hasAnyOf(account) && owed.debtOf(account) > 0)));
        Lots all = new Lots(
                lots.withPoints(Account.customerIds(requireNonNull(needAll.get(true))))
                        .get(),
                debts);
        Books books = new Books(writer.journalOf(ids));
        needAll.forEach(
                (whole, accounts) -> accounts.forEach(account -> books.bringForward(account, whole ? all : expiring)));
        return books;
    }

    public void storeClose(Books books, CustomerIds ids, YearMonth month) {
        store(books, List.of());
        events.markBefore(ids, month);
    }

    private Books open(List<Account> accounts) {
        CustomerIds ids = Account.customerIds(accounts);
        Lots held = lotsOf(ids);
        Books books = new Books(writer.journalOf(ids));
        accounts.forEach(account -> books.bringForward(account, held));
        return books;
    }

    private void store(Books books, List<AccountEvent> causes) {
        writer.write(books.entries());
        forfeitures.save(books.forfeits());
        events.add(causes);
    }
}
