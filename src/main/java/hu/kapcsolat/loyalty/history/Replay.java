package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.GroupMerger;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.loyalty.ledger.AccountEvent;
import hu.kapcsolat.loyalty.ledger.AccountEventType;
import hu.kapcsolat.loyalty.ledger.Books;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.ledger.NewLot;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelPeriod;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs an {@link AccountHistory} from the start: the opening state, every closed month, and what people did in between, as it happened. */
public final class Replay {

    private final ReplayFacts facts;
    private final AccountHistory history;
    private final Map<UnitId, List<Score>> scoresByUnit = new HashMap<>();
    private final Set<StoredRegistration> applied = new LinkedHashSet<>();

    /** It is worked out again only when it is next needed, since that takes long. */
    private @Nullable Portfolio grouped;

    private Replay(ReplayFacts facts, List<LevelPeriod> levels) {
        this.history = new AccountHistory(new Books(), new LevelHistory(levels));
        this.facts = facts;
    }

    public static Replay of(ReplayFacts facts) {
        Replay replay = new Replay(facts, List.of());
        replay.open();
        replay.run(facts.events(), month -> true);
        return replay;
    }

    /**
     * Takes only the months from this one on, starting from the stored levels and the scores before it. No balance bears on what a month
     * credits or on a level, so those two come out right although the books start empty and nobody spends.
     */
    public static AccountHistory since(
            YearMonth first, ReplayFacts facts, LevelHistory stored, List<Score> earlierScores) {
        List<AccountEvent> events = facts.events().stream()
                .filter(event -> event.type() == AccountEventType.UNIFICATION
                        || (event.isWithdrawal() && !event.cameBefore(first.minusMonths(1))))
                .toList();
        Replay replay = new Replay(facts, LevelRewinder.before(first, stored, facts, events));
        earlierScores.forEach(replay::remember);
        replay.run(events, month -> !month.isBefore(first));
        return replay.history;
    }

    private void run(List<AccountEvent> happened, Predicate<YearMonth> closing) {
        Deque<AccountEvent> events = new ArrayDeque<>(happened);
        facts.months().forEach((month, terms) -> {
            while (!events.isEmpty() && events.peek().cameBefore(month)) {
                apply(events.remove());
            }
            unify(one -> one.effective()
                    && !one.registration().declaredOn().isAfter(month.atEndOfMonth())
                    && !waitsForFramework(one, month));
            if (closing.test(month)) {
                close(month, terms);
            }
        });
        events.forEach(this::apply);
    }

    public AccountHistory history() {
        return history;
    }

    /** Returns the registrations that are stored as applied although no close would have applied them, and the other way round. */
    public List<StoredRegistration> wronglyApplied() {
        return facts.registrations().stream()
                .filter(one -> !one.inPortal() && one.applied() != applied.contains(one))
                .toList();
    }

    /** A lot that the ledger has keeps its last day, whatever the term is now. */
    private void open() {
        facts.openingLevels().forEach(history::change);
        for (ReplayFacts.OpeningBalance opening : facts.openingPoints()) {
            NewLot lot = opening.lot();
            LocalDate lastDay = facts.booked()
                    .lastDayOfOpening(opening.unit(), lot.creditedOn())
                    .orElse(lot.usableThrough());
            history.books().carryOver(opening.unit(), new NewLot(lot.creditedOn(), lastDay, lot.points()));
        }
        for (ReplayFacts.OpeningBalance opening : facts.openingPoints()) {
            if (opening.lot().points() < 0) {
                LocalDate day = opening.lot().creditedOn();
                history.books().repay(portfolio().accountOf(opening.unit()), day, day);
            }
        }
    }

    private void close(YearMonth month, MonthTerms terms) {

        MonthFacts closing = new MonthFacts(
                month,
                terms,
                new LevelRules(terms.levels(), facts.months().firstKey(), facts.cutOver()),
                facts.former().applyTo(portfolio(), month),
                facts.bills().getOrDefault(month, Map.of()),
                facts.former(),
                facts.campaigns());
        int before = history.scores().size();
        MonthRange window = terms.levels().window(month);
        history.close(closing, unit -> total(unit, window), Set.of());
        history.scores().listIterator(before).forEachRemaining(this::remember);
    }

    private void remember(Score score) {
        scoresByUnit.computeIfAbsent(score.unit(), any -> new ArrayList<>()).add(score);
    }

    private int total(UnitId unit, MonthRange window) {
        int total = 0;
        for (Score score : scoresByUnit.getOrDefault(unit, List.of())) {
            total += window.contains(score.month()) ? score.score() : 0;
        }
        return total;
    }

    /** A registration that was declared under a framework agreement takes effect once that is over. */
    private boolean waitsForFramework(StoredRegistration one, YearMonth month) {
        return one.registration().customerIds().stream()
                .map(facts.portfolio()::customer)
                .anyMatch(customer -> !customer.framework()
                        && facts.former().applyTo(customer, month).framework());
    }

    private void apply(AccountEvent event) {
        switch (event.type()) {
            case PURCHASE, TILL_PURCHASE -> debit(event, EntryType.SPEND);
            case RETURN ->
                history.books()
                        .giveBack(portfolio(), event.reference(), event.points(), event.day(), event.reference());
            case ADJUSTMENT -> adjust(event);
            case BONUS -> giveBonus(event);
            case WITHDRAWAL, DEPARTURE ->
                portfolio()
                        .unit(event.unit())
                        .ifPresent(unit -> withdraw(portfolio().accountOf(unit.id()), event));
            case UNIFICATION -> unifyInPortal(event);
        }
    }

    private void adjust(AccountEvent event) {
        if (event.points() < 0) {
            debit(event, EntryType.ADJUSTMENT);
            return;
        }
        Lot given = facts.booked().openedBy(event.reference());
        UnitId holder = ownerOf(event, given.unit(), facts.portfolio());
        history.books()
                .add(
                        portfolio().accountOf(holder),
                        holder,
                        EntryType.ADJUSTMENT,
                        new NewLot(event.day(), given.usableThrough(), event.points()),
                        event.reference());
    }

    /** A bonus that billing has taken back is an event of no points. */
    private void giveBonus(AccountEvent event) {
        LocalDate lastDay = facts.booked().lastDayOfBonus(event.unit(), event.reference());
        history.books()
                .add(
                        portfolio().accountOf(event.unit()),
                        event.unit(),
                        EntryType.BONUS,
                        new NewLot(event.day(), lastDay, event.points()),
                        event.reference());
    }

    /** The accounts that paid may have been one at the time, so each is debited with its own share. */
    private void debit(AccountEvent event, EntryType type) {
        Map<UnitId, Long> shares = new TreeMap<>();
        facts.booked()
                .paidFor(event.reference())
                .forEach((holder, points) -> shares.merge(
                        portfolio()
                                .accountOf(ownerOf(event, holder, portfolio()))
                                .lead()
                                .id(),
                        points,
                        Long::sum));
        shares.forEach((lead, points) ->
                history.books().debit(portfolio().accountOf(lead), lead, type, points, event.day(), event.reference()));
    }

    /** An event stays with the unit whose lot it was booked on, unless it is known to be another customer's. */
    private static UnitId ownerOf(AccountEvent event, UnitId holder, Portfolio accounts) {
        return event.type() == AccountEventType.TILL_PURCHASE
                        || accounts.unit(event.unit()).isEmpty()
                        || accounts.accountOf(holder)
                                .customerIds()
                                .contains(event.unit().customerId())
                ? holder
                : event.unit();
    }

    private void withdraw(Account account, AccountEvent event) {
        LocalDate day = event.day();
        LevelChange.withdrawing(account, day, event.type() == AccountEventType.DEPARTURE)
                .forEach(history::change);
        history.books().forfeit(account, YearMonth.from(day), day);
    }

    /** A registration that was removed has never counted, also if the same IDs were registered again later. */
    private void unifyInPortal(AccountEvent event) {
        boolean repeated = facts.events().stream()
                .skip(facts.events().indexOf(event) + 1L)
                .anyMatch(later -> later.reference().equals(event.reference()) && !later.equals(event));
        if (!repeated) {
            unify(one -> one.inPortal() && one.registration().key().equals(event.reference()));
            portfolio().accounts().stream()
                    .filter(account ->
                            account.customerIds().contains(event.unit().customerId()))
                    .forEach(account -> history.books().repay(account, event.day(), event.day()));
        }
    }

    private void unify(Predicate<StoredRegistration> due) {
        if (applied.addAll(facts.registrations().stream()
                .filter(one -> !applied.contains(one) && due.test(one))
                .toList())) {
            grouped = null;
        }
    }

    /** Returns the accounts as they stand at the point that the replay has reached. */
    private Portfolio portfolio() {
        if (grouped == null) {
            grouped = new Portfolio(
                    GroupMerger.regroup(
                            facts.portfolio().customers(),
                            applied.stream()
                                    .map(StoredRegistration::registration)
                                    .toList()),
                    facts.portfolio().contracts());
        }
        return grouped;
    }
}
