package hu.kapcsolat.loyalty.finance;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.statement.ExpiryChart;
import hu.kapcsolat.platform.chart.MonthChart;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class FinanceController {
    private static final int SOON_MONTHS = 3;
    private static final int MONTHS_CHARTED = 12;

    private final LiabilityService liability;
    private final MonthTotalRepository totals;
    private final ClosedMonthRepository closedMonths;
    private final Rulebook rulebook;
    private final Today today;

    FinanceController(
            LiabilityService liability,
            MonthTotalRepository totals,
            ClosedMonthRepository closedMonths,
            Rulebook rulebook,
            Today today) {
        this.liability = liability;
        this.totals = totals;
        this.closedMonths = closedMonths;
        this.rulebook = rulebook;
        this.today = today;
    }

    @GetMapping("/staff/admin/points")
    ModelAndView show(@RequestParam(defaultValue = "") String month) {
        Balance all = liability.on(today.date());
        LocalDate soon = today.month().plusMonths(SOON_MONTHS - 1L).atEndOfMonth();
        ModelAndView page = new ModelAndView("loyalty/finance/finance")
                .addObject("balance", all)
                .addObject("worth", rulebook.programme().worth(all.points()).inWords())
                .addObject(
                        "soon",
                        new Balance.Expiry(
                                soon,
                                all.expiries().stream()
                                        .filter(due -> !due.lastDay().isAfter(soon))
                                        .mapToLong(Balance.Expiry::points)
                                        .sum()))
                .addObject("chart", ExpiryChart.of(all, today.month()));
        closedMonths.finished().ifPresent(closed -> addStatements(page, closed, month));
        return page;
    }

    /** The charts end with the chosen month, which is the last closed one unless another is asked for. */
    private void addStatements(ModelAndView page, MonthRange closed, String asked) {
        YearMonth chosen = closed.each().stream()
                .filter(month -> month.toString().equals(asked))
                .findFirst()
                .orElse(closed.last());
        MonthRange charted = MonthRange.endingWith(chosen, MONTHS_CHARTED);
        List<MonthStatement> statements =
                totals.findIn(charted).stream().collect(groupingBy(MonthTotal::month)).entrySet().stream()
                        .map(month -> new MonthStatement(month.getKey(), month.getValue()))
                        .sorted(comparing(MonthStatement::month).reversed())
                        .toList();
        page.addObject(
                        "months",
                        closed.each().stream().sorted(Comparator.reverseOrder()).toList())
                .addObject("chosen", chosen)
                .addObject("statements", statements)
                .addObject(
                        "signed",
                        statements.stream()
                                .filter(one -> one.month().equals(chosen))
                                .findFirst()
                                .orElse(null))
                .addObject(
                        "closings",
                        MonthChart.of(
                                charted,
                                statements.stream().collect(toMap(MonthStatement::month, MonthStatement::closing)),
                                chosen))
                .addObject(
                        "expiredShares",
                        MonthChart.of(
                                charted,
                                statements.stream()
                                        .collect(toMap(MonthStatement::month, MonthStatement::expiredPercent)),
                                chosen));
    }
}
