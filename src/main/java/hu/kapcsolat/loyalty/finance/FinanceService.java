package hu.kapcsolat.loyalty.finance;

import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Stores each month's statement as its close ends, and exports it. */
@Component
public class FinanceService {
    private final MonthTotalRepository totals;
    private final LedgerEntryRepository entries;
    private final RedemptionRepository redemptions;
    private final ScoreRepository scores;
    private final ClosedMonthRepository closedMonths;
    private final Rulebook rulebook;
    private final TransactionRunner transactions;

    FinanceService(
            MonthTotalRepository totals,
            LedgerEntryRepository entries,
            RedemptionRepository redemptions,
            ScoreRepository scores,
            ClosedMonthRepository closedMonths,
            Rulebook rulebook,
            TransactionRunner transactions) {
        this.totals = totals;
        this.entries = entries;
        this.redemptions = redemptions;
        this.scores = scores;
        this.closedMonths = closedMonths;
        this.rulebook = rulebook;
        this.transactions = transactions;
    }

    /** Stores the statements that are missing through this month, all of whose accounts must have been closed. */
    public void drawUpThrough(YearMonth last) {
        MonthRange months = new MonthRange(closedMonths.begun().orElseThrow().first(), last);
        List<MonthTotal> stored = new ArrayList<>(totals.findIn(months));
        List<YearMonth> missing = months.each().stream()
                .filter(month -> stored.stream()
                        .noneMatch(total -> total.month().equals(month) && total.is(StatementItem.CLOSING)))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        StatementRules rules = new StatementRules(entries.sumByMonth(), redemptions.sumByMonth());
        for (YearMonth month : missing) {
            List<MonthTotal> drawn = rules.of(month, stored, scores.bonusesIn(month), rulebook.programmeIn(month));
            boolean first = transactions.bulk(() -> totals.add(drawn));
            stored.addAll(first ? drawn : totals.findIn(MonthRange.of(month)));
        }
    }

    public void writeStatement(CsvOutput csv, YearMonth month) {
        MonthStatement statement = statementOf(month);
        csv.row("month", "item", "points", "forints");
        statement.lines().forEach(line -> csv.row(month, line.item(), line.points(), line.forints()));
    }

    public void writePartners(CsvOutput csv, YearMonth month) {
        MonthStatement statement = statementOf(month);
        csv.row("month", "partner_id", "spent", "returned", "points", "forints");
        statement
                .partners()
                .forEach(net ->
                        csv.row(month, net.partnerId(), net.spent(), net.returned(), net.points(), net.forints()));
    }

    /** Refuses a month that is not closed. */
    public void requireClosed(YearMonth month) {
        Optional<MonthRange> closed = closedMonths.finished();
        if (closed.filter(months -> months.contains(month)).isEmpty()) {
            throw new RefusalException(closed.map(months -> Phrase.of(
                            "finance.not-closed",
                            month.toString(),
                            months.first().toString(),
                            months.last().toString()))
                    .orElse(Phrase.of("finance.none")));
        }
    }

    private MonthStatement statementOf(YearMonth month) {
        requireClosed(month);
        drawUpThrough(month);
        return new MonthStatement(month, totals.findIn(MonthRange.of(month)));
    }
}
