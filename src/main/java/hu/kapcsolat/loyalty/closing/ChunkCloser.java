package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.redemption.StandingOrderService;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * Closes a month for one chunk of customer IDs, in a fixed number of statements: it credits, corrects, expires,
 * forfeits, decides levels and updates cards. A household can be met again through another of its IDs, so every step
 * leaves alone what it has done before.
 */
@Component
class ChunkCloser {

    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final PlanBonusCatalogue bonuses;
    private final ScoreRepository scores;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final CardService cards;
    private final LateChargeRescorer rescoring;
    private final StandingOrderService standingOrders;

    ChunkCloser(
            PortfolioLoader portfolios,
            ChargeRepository charges,
            PlanBonusCatalogue bonuses,
            ScoreRepository scores,
            LevelRepository levelPeriods,
            Ledger ledger,
            CardService cards,
            LateChargeRescorer rescoring,
            StandingOrderService standingOrders) {
        this.portfolios = portfolios;
        this.charges = charges;
        this.bonuses = bonuses;
        this.scores = scores;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.cards = cards;
        this.rescoring = rescoring;
        this.standingOrders = standingOrders;
    }

    /** The IDs must be locked, and include all who share points with them. */
    CloseSummary close(CustomerIds ids, YearMonth month, ScoreRates rates, LevelRules rules) {
        if (ids.isEmpty()) {
            return CloseSummary.NOTHING;
        }
        // If the portal was down in a lot's last days, its standing order must still come before its expiry.
        standingOrders.carryOut(ids);
        Portfolio portfolio = portfolios.of(ids);
        LevelHistory levels = levelPeriods.of(ids);

        long credited = credit(new EarningRules(portfolio, levels, month, rules.isHistory(month)), rates);
        long corrected = rescoring.correct(portfolio, levels, month, rules);
        ledger.repay(portfolio, month.atDay(1), Lot.creditDay(month));
        long expired = ledger.expire(portfolio, month);
        long forfeited = ledger.forfeit(
                portfolio.accounts().stream()
                        .filter(account -> rules.forfeits(account, month))
                        .toList(),
                month);

        Map<UnitId, Integer> totals = scores.totals(ids, rules.terms().window(month));
        List<LevelChange> changes = portfolio.units().stream()
                .flatMap(unit -> rules.decide(unit, levels, totals.getOrDefault(unit.id(), 0), month).stream())
                .toList();
        levelPeriods.apply(changes);
        cards.bringUpToDate(portfolio, changes.isEmpty() ? levels : levelPeriods.of(ids), Lot.creditDay(month));

        long won = changes.stream()
                .filter(change -> change.cause() == LevelChangeReason.AWARDED)
                .count();
        return new CloseSummary(credited, corrected, expired, forfeited, won, changes.size() - won);
    }

    private long credit(EarningRules earning, ScoreRates rates) {
        YearMonth month = earning.month();
        CustomerIds ids = earning.portfolio().customerIds();
        Set<UnitId> done = scores.scoredIn(ids, month);
        Map<ContractId, Charge> billed = charges.of(ids, month);
        List<Score> scored = new ArrayList<>();
        List<Ledger.Credit> credits = new ArrayList<>();
        for (Unit unit : earning.portfolio().units()) {
            if (!done.contains(unit.id())) {
                earning.score(unit, ScoreInputs.of(unit, month, billed, bonuses), rates)
                        .ifPresent(score -> {
                            scored.add(score);
                            earning.credit(unit, score).ifPresent(credits::add);
                        });
            }
        }
        scores.add(scored);
        return ledger.credit(earning.portfolio(), credits);
    }
}
