package hu.kapcsolat.loyalty.repair;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.closing.LateChargeRepository;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.RepairPoster;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Repairs some customers in the caller's transaction: it replays their closed months, stores the difference, and tells
 * them.
 */
@Component
class ChunkRepairer {
    private static final AuditAction REPAIRED = new AuditAction("repaired");

    private final RegistrationService registrations;
    private final RegroupingService regrouping;
    private final ReplayFactsLoader loader;
    private final PlanBonusCatalogue bonuses;
    private final ScoreRepository scores;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final RepairPoster poster;
    private final CardService cards;
    private final LateChargeRepository lateCharges;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;

    ChunkRepairer(
            RegistrationService registrations,
            RegroupingService regrouping,
            ReplayFactsLoader loader,
            PlanBonusCatalogue bonuses,
            ScoreRepository scores,
            LevelRepository levelPeriods,
            Ledger ledger,
            RepairPoster poster,
            CardService cards,
            LateChargeRepository lateCharges,
            NoticeService notices,
            AuditTrail audit,
            Today today) {
        this.registrations = registrations;
        this.regrouping = regrouping;
        this.loader = loader;
        this.bonuses = bonuses;
        this.scores = scores;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.poster = poster;
        this.cards = cards;
        this.lateCharges = lateCharges;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
    }

    /**
     * The IDs must be locked, and include all who have ever shared points with them. It returns the accounts that
     * changed.
     */
    List<AccountDifference> repair(CustomerIds ids, SortedMap<YearMonth, MonthTerms> months, Actor actor) {
        LocalDate day = today.date();
        AccountState before = stateOf(ids);
        registrations.reapply(ids, months.lastKey());
        regrouping.regroupLocked(ids);
        ReplayFacts facts = loader.of(ids, months);
        Portfolio portfolio = facts.portfolio();
        MonthReplay replay = MonthReplay.of(facts, bonuses, day);

        Map<CustomerId, String> referenceByHousehold = new HashMap<>();
        Function<UnitId, String> references = unit -> referenceByHousehold.computeIfAbsent(
                portfolio.customer(unit.customerId()).householdId(), any -> References.next('K'));
        List<Score> rescored = storeScores(facts, replay, references);
        LevelHistory levels = LevelHistory.madeBy(replay.levelChanges());
        levelPeriods.replace(
                portfolio.units().stream()
                        .filter(unit -> !levels.agreesWith(before.levels(), unit))
                        .map(Unit::id)
                        .toList(),
                replay.levelChanges());
        List<RepairPoster.Posted> entries =
                poster.post(portfolio, facts.ledger(), replay.ledger(), facts.closed(), day, references);
        // The replay has used the corrected bills, so the next close has nothing left to post for them.
        lateCharges.take(ids);
        cards.bringUpToDate(portfolio, levels, day);

        AccountState after = stateOf(ids);
        List<AccountDifference> changed = portfolio.accounts().stream()
                .map(account -> new AccountDifference(
                        account,
                        before,
                        after,
                        entries.stream()
                                .filter(entry -> account.has(entry.unit()))
                                .toList(),
                        rescored.stream()
                                .filter(score -> account.has(score.unit()))
                                .count(),
                        day))
                .filter(difference -> !difference.isEmpty())
                .toList();
        changed.stream()
                .collect(groupingBy(difference ->
                        references.apply(difference.account().lead().id())))
                .forEach((reference, household) -> announce(household, portfolio, reference, actor));
        return changed;
    }

    /**
     * Keeps each score's old version for the statement. A month that had none gets an empty one, if it now has points.
     */
    private List<Score> storeScores(ReplayFacts facts, MonthReplay replay, Function<UnitId, String> references) {
        List<Score> rescored = replay.changedScores();
        List<Score> old = rescored.stream()
                .flatMap(score -> Optional.ofNullable(facts.scores().get(new ScoreId(score.unit(), score.month())))
                        .or(() -> score.score() == 0
                                ? Optional.empty()
                                : Optional.of(Score.none(score.unit(), score.month(), CreditStatus.NO_LEVEL)))
                        .stream())
                .toList();
        scores.repair(old, rescored, facts.closed().last(), references);
        return rescored;
    }

    private void announce(List<AccountDifference> household, Portfolio portfolio, String reference, Actor actor) {
        CustomerIds ids = Account.customerIds(
                household.stream().map(AccountDifference::account).toList());
        long points = household.stream().mapToLong(AccountDifference::points).sum();
        ids.forEach(id -> audit.recordAs(actor, REPAIRED, id, points + " points " + reference));
        List<Phrase> news = household.stream()
                .filter(AccountDifference::isNews)
                .flatMap(difference -> difference.news().stream())
                .toList();
        if (!news.isEmpty()) {
            notices.notify(
                    ids.stream().map(portfolio::customer).toList(),
                    reference,
                    Phrase.of("repair.subject"),
                    Phrase.of(
                            "repair.news",
                            news.stream()
                                    .reduce((one, next) -> Phrase.of("format.then", one, next))
                                    .orElseThrow()),
                    "/points");
        }
    }

    private AccountState stateOf(CustomerIds ids) {
        return new AccountState(levelPeriods.of(ids), ledger.lotsOf(ids), cards.of(ids));
    }
}
