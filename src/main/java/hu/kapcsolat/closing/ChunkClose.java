package hu.kapcsolat.closing;

import hu.kapcsolat.card.Cards;
import hu.kapcsolat.customer.Charge;
import hu.kapcsolat.customer.Charges;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lot;
import hu.kapcsolat.level.LevelCause;
import hu.kapcsolat.level.LevelChange;
import hu.kapcsolat.level.LevelRules;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.programme.Rates;
import hu.kapcsolat.scoring.PlanBonuses;
import hu.kapcsolat.scoring.Score;
import hu.kapcsolat.scoring.ScoreInputs;
import hu.kapcsolat.scoring.Scores;
import hu.kapcsolat.scoring.Sum;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * Steps 2 to 6 of the close for a chunk of customer IDs, in a fixed number of statements. A household can be met
 * again through another of its IDs, so every step leaves alone what it has done before.
 */
@Component
class ChunkClose {
    private final Customers customers;
    private final Portfolios portfolios;
    private final Charges charges;
    private final PlanBonuses bonuses;
    private final Scores scores;
    private final LevelSpells levelSpells;
    private final Ledger ledger;
    private final Cards cards;
    private final Rescoring rescoring;
    private final LevelMail levelMail;

    ChunkClose(
            Customers customers,
            Portfolios portfolios,
            Charges charges,
            PlanBonuses bonuses,
            Scores scores,
            LevelSpells levelSpells,
            Ledger ledger,
            Cards cards,
            Rescoring rescoring,
            LevelMail levelMail) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.charges = charges;
        this.bonuses = bonuses;
        this.scores = scores;
        this.levelSpells = levelSpells;
        this.ledger = ledger;
        this.cards = cards;
        this.rescoring = rescoring;
        this.levelMail = levelMail;
    }

    Tally close(List<String> chunk, YearMonth month, Rates rates, LevelRules rules) {
        List<String> ids = customers.lockPointSharers(chunk);
        Portfolio portfolio = portfolios.of(ids);
        Levels levels = levelSpells.of(ids);

        long credited = credit(new Earning(portfolio, levels, month), rates);
        long corrected = rescoring.correct(portfolio, levels, month);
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
        levelSpells.apply(changes);
        cards.bringUpToDate(portfolio, changes.isEmpty() ? levels : levelSpells.of(ids), Lot.creditDay(month));

        List<LevelChange> won = changes.stream()
                .filter(change -> change.cause() == LevelCause.AWARDED)
                .toList();
        levelMail.congratulate(won, portfolio);
        return new Tally(
                chunk.size(), credited, corrected, expired, forfeited, won.size(), (long) changes.size() - won.size());
    }

    private long credit(Earning earning, Rates rates) {
        YearMonth month = earning.month();
        List<String> ids = earning.portfolio().customerIds();
        Set<UnitId> done = scores.scoredIn(ids, month);
        Map<String, Charge> billed = charges.of(ids, month);
        List<Score> scored = new ArrayList<>();
        List<Ledger.Credit> credits = new ArrayList<>();
        for (Unit unit : earning.portfolio().units()) {
            Optional<ScoreInputs> charged = ScoreInputs.of(unit, month, billed, bonuses);
            Score.Outcome outcome = earning.outcome(unit);
            // An earning unit is recorded even without a charge: one may still arrive as a correction.
            if (done.contains(unit.id()) || (charged.isEmpty() && outcome != Score.Outcome.CREDITED)) {
                continue;
            }
            ScoreInputs inputs = charged.orElse(ScoreInputs.NO_CHARGE);
            Score score = new Score(
                    unit.id(), month, inputs, Sum.of(unit.id(), inputs, rates).total(), outcome);
            scored.add(score);
            if (outcome == Score.Outcome.CREDITED) {
                credits.add(new Ledger.Credit(earning.holder(unit), score));
            }
        }
        scores.add(scored);
        return ledger.credit(earning.portfolio(), credits);
    }
}
