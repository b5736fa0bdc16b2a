package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.FormerValueRepository;
import hu.kapcsolat.customer.household.FormerValues;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.history.AccountHistory;
import hu.kapcsolat.loyalty.history.MonthFacts;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.redemption.StandingOrderService;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Closes a month for one chunk of customer IDs, in a fixed number of statements. {@link AccountHistory} decides; this loads and stores. */
@Component
class ChunkCloser {

    private final PortfolioLoader portfolios;
    private final FormerValueRepository formerValues;
    private final ChargeRepository charges;
    private final ScoreRepository scores;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final CardService cards;
    private final StandingOrderService standingOrders;
    private final CampaignRepository campaigns;

    ChunkCloser(
            PortfolioLoader portfolios,
            FormerValueRepository formerValues,
            ChargeRepository charges,
            ScoreRepository scores,
            LevelRepository levelPeriods,
            Ledger ledger,
            CardService cards,
            StandingOrderService standingOrders,
            CampaignRepository campaigns) {
        this.portfolios = portfolios;
        this.formerValues = formerValues;
        this.charges = charges;
        this.scores = scores;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.cards = cards;
        this.standingOrders = standingOrders;
        this.campaigns = campaigns;
    }

    /** The IDs must be locked, and include all who share points with them. */
    CloseSummary close(CustomerIds ids, YearMonth month, MonthTerms terms, LevelRules rules) {
        if (ids.isEmpty()) {
            return CloseSummary.NOTHING;
        }
        // If the portal was down in a lot's last days, its standing order must still come before its expiry.
        standingOrders.carryOut(ids);
        Portfolio portfolio = portfolios.of(ids);
        FormerValues former = formerValues.since(ids, month);
        MonthFacts facts = new MonthFacts(
                month,
                terms,
                rules,
                former.applyTo(portfolio, month),
                charges.of(ids, month),
                former,
                campaigns.rulesFor(ids));
        AccountHistory history = new AccountHistory(
                ledger.openForClose(facts.portfolio(), month, facts::forfeits), levelPeriods.of(ids));
        Map<UnitId, Integer> totals = scores.totals(ids, terms.levels().window(month));

        history.close(facts, unit -> totals.getOrDefault(unit, 0), scores.scoredIn(ids, month));

        scores.add(history.scores());
        ledger.storeClose(history.books(), ids, month);
        levelPeriods.apply(history.levelChanges());
        cards.bringUpToDate(portfolio, history.levels(), Lot.creditDay(month));
        campaigns.count(List.of(), history.scores());
        return CloseSummary.of(history);
    }
}
