package hu.kapcsolat.loyalty.repair;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.history.AccountHistory;
import hu.kapcsolat.loyalty.history.Replay;
import hu.kapcsolat.loyalty.history.ReplayFacts;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.ledger.RepairCause;
import hu.kapcsolat.loyalty.ledger.RepairPoster;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Replays some customers and stores the difference, in the caller's transaction. The IDs must be locked, and include all
 * who have ever shared points with them.
 */
@Component
public class ChunkRepairer {

    private final RegroupingService regrouping;
    private final ReplayFactsLoader loader;
    private final ScoreRepository scores;
    private final LevelRepository levelPeriods;
    private final RepairPoster poster;
    private final OpeningStateRepository openingState;
    private final CardService cards;
    private final RepairQueueRepository queue;
    private final Today today;
    private final CampaignRepository campaigns;

    ChunkRepairer(
            RegroupingService regrouping,
            ReplayFactsLoader loader,
            ScoreRepository scores,
            LevelRepository levelPeriods,
            RepairPoster poster,
            OpeningStateRepository openingState,
            CardService cards,
            RepairQueueRepository queue,
            Today today,
            CampaignRepository campaigns) {
        this.regrouping = regrouping;
        this.loader = loader;
        this.scores = scores;
        this.levelPeriods = levelPeriods;
        this.poster = poster;
        this.openingState = openingState;
        this.cards = cards;
        this.queue = queue;
        this.today = today;
        this.campaigns = campaigns;
    }

    /** Books the opening state of customers that no close has worked on. Their history is that state and their events. */
    public void open(CustomerIds ids) {
        ReplayFacts facts = loader.of(ids, new TreeMap<>());
        AccountHistory history = Replay.of(facts).history();
        poster.post(
                facts.portfolio(),
                facts.booked(),
                history.books(),
                new RepairCause(today.date(), null, score -> false));
        storeLevelsAndCards(facts.portfolio(), levelPeriods.of(ids), history);
    }

    /** Replays the months, and returns what it did to each account. */
    List<AccountDifference> repair(CustomerIds ids, SortedMap<YearMonth, MonthTerms> months) {
        ActiveCards cardsBefore = cards.of(ids);
        ReplayFacts facts = loader.of(ids, months);
        Replay replay = Replay.of(facts);

        if (!replay.wronglyApplied().isEmpty()) {
            regrouping.reverse(ids, replay.wronglyApplied());
            facts = loader.of(ids, months);
            replay = Replay.of(facts);
        }
        queue.remove(ids);
        return store(facts, replay.history(), cardsBefore);
    }

    private List<AccountDifference> store(ReplayFacts facts, AccountHistory history, ActiveCards cardsBefore) {
        Portfolio portfolio = facts.portfolio();
        CustomerIds ids = portfolio.customerIds();
        Map<CustomerId, String> byHousehold = new HashMap<>();
        Function<UnitId, String> references = unit -> byHousehold.computeIfAbsent(
                portfolio.customer(unit.customerId()).householdId(), any -> References.next('K'));
        ScoreDifference rescored = new ScoreDifference(
                facts.months().isEmpty()
                        ? List.of()
                        : scores.of(
                                ids,
                                new MonthRange(
                                        facts.months().firstKey(),
                                        facts.months().lastKey())),
                history.scores());
        scores.replace(rescored.replaced(), rescored.repaired(), references);
        RepairPoster.Outcome posted = poster.post(
                portfolio,
                facts.booked(),
                history.books(),
                new RepairCause(today.date(), references, rescored::isCorrectedBill));
        LevelHistory levelsBefore = levelPeriods.of(ids);
        storeLevelsAndCards(portfolio, levelsBefore, history);
        ActiveCards cardsAfter = cards.of(ids);
        campaigns.count(rescored.replaced(), rescored.repaired());
        Lots lotsBefore = facts.booked().lots();
        LocalDate day = today.date();
        Function<UnitId, UnitId> lead = unit -> portfolio.accountOf(unit).lead().id();
        Map<UnitId, List<RepairPoster.Posted>> entries =
                posted.entries().stream().collect(groupingBy(entry -> lead.apply(entry.unit())));
        Map<UnitId, Long> months =
                rescored.repaired().stream().collect(groupingBy(score -> lead.apply(score.unit()), counting()));
        return portfolio.accounts().stream()
                .map(account -> new AccountDifference(
                        account,
                        references.apply(account.lead().id()),
                        new AccountState(lotsBefore.balance(account, day), levelsBefore, cardsBefore),
                        new AccountState(posted.lots().balance(account, day), history.levels(), cardsAfter),
                        entries.getOrDefault(account.lead().id(), List.of()),
                        months.getOrDefault(account.lead().id(), 0L)))
                .toList();
    }

    /** A card that came with an opening level is taken over only while the unit still holds that level. */
    private void storeLevelsAndCards(Portfolio portfolio, LevelHistory stored, AccountHistory history) {
        LevelHistory levels = history.levels();
        levelPeriods.replace(
                portfolio.units().stream()
                        .filter(unit -> !levels.agreesWith(stored, unit))
                        .map(Unit::id)
                        .toList(),
                history.levelChanges());
        List<CardService.CarriedCard> fed = openingState.takeNewCards(portfolio.customerIds()).stream()
                .filter(card -> portfolio.unit(card.unit()).map(levels::of).equals(Optional.of(card.level())))
                .toList();
        if (!fed.isEmpty()) {
            cards.carryOver(fed, today.date());
        }
        cards.bringUpToDate(portfolio, levels, today.date());
    }
}
