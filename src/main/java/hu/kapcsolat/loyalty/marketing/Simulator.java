package hu.kapcsolat.loyalty.marketing;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.CampaignRules;
import hu.kapcsolat.loyalty.history.AccountHistory;
import hu.kapcsolat.loyalty.history.Replay;
import hu.kapcsolat.loyalty.history.ReplayFacts;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.repair.PointSharingFinder;
import hu.kapcsolat.loyalty.repair.ReplayFactsLoader;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Replays the last closed months twice, as they were and under other rules, and compares the two. It stores and locks nothing. */
@Component
public class Simulator {
    private static final int MOST_CAMPAIGN_MONTHS = 12;
    /** Each worker holds its chunk's months in memory, twice. */
    private static final int MOST_CUSTOMER_MONTHS = 6000;

    private final ClosedMonthRepository closedMonths;
    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final ReplayFactsLoader loader;
    private final LevelRepository levelPeriods;
    private final ScoreRepository scores;
    private final Rulebook rulebook;
    private final TransactionRunner transactions;

    Simulator(
            ClosedMonthRepository closedMonths,
            CustomerRepository customers,
            PointSharingFinder sharers,
            ReplayFactsLoader loader,
            LevelRepository levelPeriods,
            ScoreRepository scores,
            Rulebook rulebook,
            TransactionRunner transactions) {
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.sharers = sharers;
        this.loader = loader;
        this.levelPeriods = levelPeriods;
        this.scores = scores;
        this.rulebook = rulebook;
        this.transactions = transactions;
    }

    /** The months to replay, and what is different about them. */
    private record Scenario(
            MonthRange months,
            SortedMap<YearMonth, MonthTerms> closed,
            SortedMap<YearMonth, MonthTerms> other,
            UnaryOperator<CampaignRules> campaigns,
            int forintsPerPoint) {
        MonthRange scoredBefore() {
            int longest = Stream.of(closed, other)
                    .flatMap(terms -> terms.values().stream())
                    .mapToInt(terms -> terms.levels().windowMonths())
                    .max()
                    .orElseThrow();
            return MonthRange.endingWith(months.first().minusMonths(1), longest);
        }
    }

    /** The folder's rules count in all of those months, with every change that they announce. */
    public Forecast ofCatalogue(Path folder, int count, Progress progress) {
        if (MonthRules.FILES.stream().noneMatch(name -> Files.exists(folder.resolve(name)))) {
            throw new RefusalException(
                    Phrase.of("forecast.no-catalogue", folder.toString(), Phrase.anyOf(MonthRules.FILES)));
        }
        MonthRules rules = MonthRules.of(new CatalogueReader(folder));
        SortedMap<YearMonth, MonthTerms> closed = finishedMonths();
        MonthRange months =
                lastCredited(closed, count).orElseThrow(() -> new RefusalException(Phrase.of("forecast.no-months")));
        SortedMap<YearMonth, MonthTerms> other = new TreeMap<>(closed);
        months.each().forEach(month -> other.put(month, rules.terms()));
        return run(
                new Scenario(
                        months,
                        closed,
                        other,
                        UnaryOperator.identity(),
                        rules.programme().forintsPerPoint()),
                progress);
    }

    /** Takes as many months as the campaign lasts, up to a year. Before the first close that is none. */
    Forecast ofCampaign(Campaign campaign, Progress progress) {
        SortedMap<YearMonth, MonthTerms> closed = finishedMonths();
        YearMonth first = campaign.months().first();
        return lastCredited(
                        closed,
                        Math.min(MOST_CAMPAIGN_MONTHS, campaign.months().each().size()))
                .map(months -> run(
                        new Scenario(
                                months,
                                closed,
                                closed,
                                others -> others.with(campaign.movedTo(months)),
                                rulebook.programme().forintsPerPoint()),
                        progress))
                .orElse(Forecast.nothing(MonthRange.endingWith(first, 0)));
    }

    private SortedMap<YearMonth, MonthTerms> finishedMonths() {
        return closedMonths
                .lastFinished()
                .map(last -> closedMonths.terms().headMap(last.plusMonths(1)))
                .orElseGet(TreeMap::new);
    }

    /** An earlier system's months credited nothing here, and would make any rules look cheap. */
    private Optional<MonthRange> lastCredited(SortedMap<YearMonth, MonthTerms> closed, int count) {
        YearMonth cutOver = closedMonths.cutOver().orElse(null);
        List<YearMonth> own = closed.keySet().stream()
                .filter(month -> cutOver == null || month.isAfter(cutOver))
                .toList();
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(MonthRange.endingWith(closed.lastKey(), Math.min(count, own.size())));
    }

    private Forecast run(Scenario scenario, Progress progress) {
        Supplier<CustomerIds> chunks = customers.chunks(Math.min(
                CustomerRepository.CHUNK_SIZE,
                MOST_CUSTOMER_MONTHS / scenario.months().each().size()));
        AtomicReference<Forecast> total = new AtomicReference<>(Forecast.nothing(scenario.months()));
        AtomicLong done = new AtomicLong();
        long all = customers.count();
        WorkerPool.repeat(WorkerPool.USUAL_WORKERS, () -> {
            CustomerIds chunk = chunks.get();
            if (!chunk.isEmpty()) {
                total.accumulateAndGet(transactions.snapshot(() -> compare(chunk, scenario)), Forecast::plus);
                progress.update(Phrase.of("forecast.progress", done.addAndGet(chunk.size()), all));
            }
            return !chunk.isEmpty();
        });
        return requireNonNull(total.get());
    }

    /** Those who share points are replayed together, and each account is counted by the chunk that has its first unit. */
    private Forecast compare(CustomerIds chunk, Scenario scenario) {
        CustomerIds ids = sharers.widenThroughHistory(chunk);
        YearMonth first = scenario.months().first();
        ReplayFacts facts = loader.since(first, ids, scenario.closed());
        LevelHistory levels = levelPeriods.of(ids);
        List<Score> earlier = scores.of(ids, scenario.scoredBefore());
        AccountHistory was = Replay.since(first, facts, levels, earlier);
        AccountHistory would = Replay.since(
                first, facts.under(scenario.other(), scenario.campaigns().apply(facts.campaigns())), levels, earlier);

        List<Account> accounts = facts.portfolio().accounts().stream()
                .filter(account -> chunk.contains(account.lead().id().customerId()))
                .toList();
        List<Long> before = creditsOf(accounts, was);
        List<Long> after = creditsOf(accounts, would);
        long credited = before.stream().mapToLong(Long::longValue).sum();
        long creditedInstead = after.stream().mapToLong(Long::longValue).sum();
        List<Unit> units =
                accounts.stream().flatMap(account -> account.units().stream()).toList();
        return new Forecast(
                first,
                scenario.months().last(),
                credited,
                creditedInstead - credited,
                creditedInstead * scenario.forintsPerPoint()
                        - rulebook.programme().worth(credited).value(),
                units.stream()
                        .filter(unit ->
                                would.levels().of(unit).isAbove(was.levels().of(unit)))
                        .count(),
                units.stream()
                        .filter(unit ->
                                was.levels().of(unit).isAbove(would.levels().of(unit)))
                        .count(),
                Forecast.spreadOf(IntStream.range(0, accounts.size())
                        .filter(place -> before.get(place) > 0 || after.get(place) > 0)
                        .mapToObj(place -> after.get(place) - before.get(place))
                        .toList()));
    }

    private static List<Long> creditsOf(List<Account> accounts, AccountHistory history) {
        Map<UnitId, Long> credits = history.books().credits();
        return accounts.stream()
                .map(account -> account.units().stream()
                        .mapToLong(unit -> credits.getOrDefault(unit.id(), 0L))
                        .sum())
                .toList();
    }
}
