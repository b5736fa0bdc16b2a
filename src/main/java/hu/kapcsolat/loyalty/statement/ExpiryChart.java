package hu.kapcsolat.loyalty.statement;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.platform.chart.MonthChart;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Stream;

/** Charts the points that expire in each month, from this one to the last expiry. */
public final class ExpiryChart {
    private static final int FEWEST_MONTHS = 12;

    private ExpiryChart() {}

    public static MonthChart of(Balance balance, YearMonth now) {
        Map<YearMonth, Long> byMonth = balance.expiries().stream()
                .collect(toMap(expiry -> YearMonth.from(expiry.lastDay()), Balance.Expiry::points, Long::sum));
        YearMonth last = Stream.concat(byMonth.keySet().stream(), Stream.of(now.plusMonths(FEWEST_MONTHS - 1L)))
                .max(naturalOrder())
                .orElseThrow();
        return MonthChart.of(
                new MonthRange(now, last),
                byMonth,
                byMonth.keySet().stream().min(naturalOrder()).orElse(null));
    }
}
