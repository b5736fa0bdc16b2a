package hu.kapcsolat.loyalty.repair;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toCollection;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.GroupMerger;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.Withdrawal;
import hu.kapcsolat.loyalty.closing.EarningRules;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.ledger.LedgerReplay;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Closes all the closed months again in memory, with the close's own rules and in its order. What people did in between
 * is taken as it happened: purchases, reversals, adjustments and withdrawals.
 */
final class MonthReplay {
    private static final Comparator<Event> AS_THEY_HAPPENED =
            comparing(Event::closedThrough).thenComparing(Event::day).thenComparingDouble(Event::order);

    private final ReplayFacts facts;
    private final PlanBonusCatalogue bonuses;
    private final LedgerReplay ledger;
    private final Map<ScoreId, Score> scores = new HashMap<>();
    private final List<LevelChange> levelChanges = new ArrayList<>();

    /** No close decided on a unit before its opening level had been imported. */
    private final Set<UnitId> awaited = new HashSet<>();

    private Portfolio portfolio;

    /** Something that happened between two closes. Within a day, the order is that of the ledger's entries. */
    private record Event(YearMonth closedThrough, LocalDate day, double order, Runnable effect) {}

    private MonthReplay(ReplayFacts facts, PlanBonusCatalogue bonuses) {
        this.facts = facts;
        this.bonuses = bonuses;
        this.ledger = new LedgerReplay(facts.ledger(), facts.purchases(), facts.portfolio());
        this.portfolio = new Portfolio(
                GroupMerger.regroup(facts.portfolio().customers(), List.of()),
                facts.portfolio().contracts());
    }

    static MonthReplay of(ReplayFacts facts, PlanBonusCatalogue bonuses, LocalDate today) {
        MonthReplay replay = new MonthReplay(facts, bonuses);
        Deque<Event> events = replay.events().sorted(AS_THEY_HAPPENED).collect(toCollection(ArrayDeque::new));
        facts.months().forEach((month, terms) -> {
            while (!events.isEmpty() && events.peek().closedThrough().isBefore(month)) {
                events.remove().effect().run();
            }
            replay.close(month, terms);
        });
        events.forEach(event -> event.effect().run());
        // A registration in the portal lets one account's points pay another's debt at once.
        replay.ledger.repay(facts.portfolio(), today);
        return replay;
    }

    LedgerReplay ledger() {
        return ledger;
    }

    List<LevelChange> levelChanges() {
        return levelChanges;
    }

    /**
     * Returns the scores that differ from the stored ones. A stored one that should not be there becomes an empty one.
     */
    List<Score> changedScores() {
        return scores.entrySet().stream()
                .filter(score -> !score.getValue().equals(facts.scores().get(score.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Stream<Event> events() {
        YearMonth start = facts.closed().first().minusMonths(1);
        facts.openingLevels().forEach(opening -> awaited.add(opening.change().unit()));
        Stream<Event> openings = facts.openingLevels().stream()
                .map(opening -> new Event(
                        requireNonNullElse(opening.closedThrough(), YearMonth.from(LocalDate.MIN)),
                        LocalDate.MIN,
                        0,
                        () -> {
                            awaited.remove(opening.change().unit());
                            levelChanges.add(opening.change());
                        }));
        Stream<Event> withdrawals = facts.withdrawals().stream()
                .filter(one -> portfolio.unit(one.unit()).isPresent())
                .map(one -> new Event(
                        latest(start, requireNonNullElse(one.closedThrough(), start)),
                        one.day(),
                        facts.ledger()
                                        .lastBeforeWithdrawal(
                                                facts.portfolio()
                                                        .accountOf(one.unit())
                                                        .customerIds(),
                                                one.day())
                                + 0.5,
                        () -> withdraw(one)));
        Stream<Event> entries = facts.ledger().standing(this::isSanction).stream()
                .map(one -> new Event(
                        latest(
                                start,
                                earliest(one.closedThrough(), facts.closed().last())),
                        one.entry().bookedOn(),
                        one.entry().id().number(),
                        () -> ledger.apply(one, portfolio)));
        return Stream.of(openings, withdrawals, entries).flatMap(identity());
    }

    private boolean isSanction(LedgerEntry entry) {
        return entry.type() == EntryType.FORFEIT
                && facts.withdrawals().stream()
                        .anyMatch(one ->
                                one.unit().equals(entry.unit()) && one.day().equals(entry.bookedOn()));
    }

    private void withdraw(Withdrawal withdrawal) {
        Account account = portfolio.accountOf(withdrawal.unit());
        levelChanges.addAll(LevelChange.withdrawing(account, withdrawal.day()));
        ledger.forfeit(account, YearMonth.from(withdrawal.day()));
    }

    private void close(YearMonth month, MonthTerms terms) {
        List<Customer> customers = facts.customersIn(month);
        if (!customers.equals(portfolio.customers())) {
            portfolio = new Portfolio(customers, portfolio.contracts());
        }
        LevelHistory levels = LevelHistory.madeBy(levelChanges);
        LevelRules rules = new LevelRules(terms.levels(), facts.closed().first(), facts.cutOver());
        EarningRules earning = new EarningRules(portfolio, levels, month, rules.isHistory(month));
        portfolio.units().forEach(unit -> credit(unit, earning, terms));
        ledger.repay(portfolio, month.atDay(1));
        ledger.expire(month);
        portfolio.accounts().stream()
                .filter(account -> rules.forfeits(account, month))
                .forEach(account -> ledger.forfeit(account, month));
        List<YearMonth> window = terms.levels().window(month).each();
        for (Unit unit : portfolio.units()) {
            if (!awaited.contains(unit.id())) {
                rules.decide(unit, levels, total(unit, window), month).ifPresent(levelChanges::add);
            }
        }
    }

    private void credit(Unit unit, EarningRules earning, MonthTerms terms) {
        YearMonth month = earning.month();
        ScoreId id = new ScoreId(unit.id(), month);
        Score stored = facts.scores().get(id);
        // A plan keeps the bonus that it was scored with, unless the customer was taken for the wrong kind.
        boolean sameLists = stored != null && (stored.outcome() != CreditStatus.NEVER_EARNS) == unit.canEarn();
        ScoreInputs first = stored != null && sameLists ? stored.inputs() : ScoreInputs.NO_CHARGE;
        Optional<ScoreInputs> charged = unit.customer().framework()
                ? Optional.empty()
                : ScoreInputs.of(unit, month, requireNonNull(facts.charges().get(month)), bonuses, first);
        earning.score(
                        unit,
                        stored == null ? charged : charged.or(() -> Optional.of(ScoreInputs.NO_CHARGE)),
                        terms.rates())
                .ifPresent(score -> {
                    scores.put(id, score);
                    earning.credit(unit, score).ifPresent(credit -> ledger.credit(credit, terms.lotMonths()));
                });
    }

    private int total(Unit unit, List<YearMonth> window) {
        return window.stream()
                .flatMap(month -> Stream.ofNullable(scores.get(new ScoreId(unit.id(), month))))
                .mapToInt(Score::score)
                .sum();
    }

    private static YearMonth earliest(YearMonth one, YearMonth other) {
        return one.isBefore(other) ? one : other;
    }

    private static YearMonth latest(YearMonth one, YearMonth other) {
        return one.isAfter(other) ? one : other;
    }
}
