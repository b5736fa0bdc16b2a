package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.Books;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.scoring.CampaignBonus;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Some accounts as they move through time, with no database: their {@link Books}, their levels and their scores.
 *
 * <p>A close starts one from the stored state, and takes it through one month. A {@link Replay} starts an empty one,
 * and takes it through every month and all that happened in between.
 */
public final class AccountHistory {

    private final Books books;
    private final LevelHistory levels;
    private final List<Score> scores = new ArrayList<>();
    private final List<LevelChange> levelChanges = new ArrayList<>();

    public AccountHistory(Books books, LevelHistory levels) {
        this.books = books;
        this.levels = levels;
    }

    /**
     * Closes the month: it credits, pays off debts, expires, forfeits and decides levels. A close can meet a household
     * twice, through two of its IDs, so every step leaves alone what it has done before.
     *
     * @param scored the units that have been scored for this month already
     */
    public void close(MonthFacts facts, ToIntFunction<UnitId> windowTotals, Set<UnitId> scored) {
        YearMonth month = facts.month();
        LocalDate day = Lot.creditDay(month);
        List<Unit> units = facts.portfolio().units();
        EarningRules earning = new EarningRules(facts.portfolio(), levels, month.atEndOfMonth());
        for (Unit unit : units) {
            if (!scored.contains(unit.id())) {
                credit(unit, facts, earning);
            }
        }
        for (Account account : facts.portfolio().accounts()) {
            books.repay(account, month.atDay(1), day);
            books.expire(account, day);
            if (facts.forfeits(account)) {
                books.forfeit(account, month, day);
            }
        }
        for (Unit unit : units) {
            if (!facts.isHistory(unit)) {
                facts.rules()
                        .decide(unit, levels, windowTotals.applyAsInt(unit.id()), month)
                        .ifPresent(this::change);
            }
        }
    }

    public Books books() {
        return books;
    }

    public LevelHistory levels() {
        return levels;
    }

    /** Returns the scores that its closes have made, oldest first. */
    public List<Score> scores() {
        return scores;
    }

    /** Returns the changes that it has made to the levels, oldest first. */
    public List<LevelChange> levelChanges() {
        return levelChanges;
    }

    void change(LevelChange change) {
        levels.apply(change);
        levelChanges.add(change);
    }

    /** An earning unit gets a score even without a bill, so that its subscriber sees why the month brought nothing. */
    private void credit(Unit unit, MonthFacts facts, EarningRules earning) {
        Optional<ScoreInputs> charged =
                ScoreInputs.of(unit, facts.month(), facts.bills(), facts.terms().bonuses());
        CreditStatus outcome = earning.outcome(unit, facts.isHistory(unit));
        if (charged.isEmpty() && outcome != CreditStatus.CREDITED) {
            return;
        }
        ScoreInputs inputs = charged.orElse(ScoreInputs.NO_CHARGE);
        int total = ScoreBreakdown.of(unit.id(), inputs, facts.terms().rates()).total();
        List<CampaignBonus> bonuses = outcome == CreditStatus.CREDITED && charged.isPresent()
                ? facts.campaigns()
                        .bonusesOf(unit, facts.portfolio().accountOf(unit.id()), levels, facts.month(), total)
                : List.of();
        Score score = new Score(unit.id(), facts.month(), inputs, total, outcome, bonuses);
        scores.add(score);
        if (outcome == CreditStatus.CREDITED) {
            books.credit(earning.holder(unit), score, facts.terms().lotMonths());
        }
    }
}
