package hu.kapcsolat.loyalty.statement;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One bar for each month from this one to the last expiry. Places are percentages, so the drawing fits any width. */
record ExpiryChart(List<Bar> bars, long highest) {
    private static final int FEWEST_MONTHS = 12;
    private static final double PLOT_HEIGHT = 70;
    private static final double BASELINE = 80;

    record Bar(
            YearMonth month,
            long points,
            double x,
            double y,
            double width,
            double height,
            boolean isNext,
            boolean isLabelled) {}

    static ExpiryChart of(Balance balance, YearMonth now) {
        Map<YearMonth, Long> byMonth = balance.expiries().stream()
                .collect(toMap(expiry -> YearMonth.from(expiry.lastDay()), Balance.Expiry::points, Long::sum));
        YearMonth last = Stream.concat(byMonth.keySet().stream(), Stream.of(now.plusMonths(FEWEST_MONTHS - 1L)))
                .max(naturalOrder())
                .orElseThrow();
        Optional<YearMonth> next = byMonth.keySet().stream().min(naturalOrder());
        long highest = byMonth.values().stream().max(naturalOrder()).orElse(1L);
        List<YearMonth> months = new MonthRange(now, last).each();
        double step = 100.0 / months.size();
        int labelEvery = (months.size() + 3) / 4;
        List<Bar> bars = IntStream.range(0, months.size())
                .mapToObj(i -> {
                    YearMonth month = months.get(i);
                    long points = byMonth.getOrDefault(month, 0L);
                    double height = points == 0 ? 0 : Math.max(1, PLOT_HEIGHT * points / highest);
                    boolean labelled = i % labelEvery == 0 && i * step < 88;
                    return new Bar(
                            month,
                            points,
                            i * step,
                            BASELINE - height,
                            step * 0.72,
                            height,
                            next.equals(Optional.of(month)),
                            labelled);
                })
                .toList();
        return new ExpiryChart(bars, highest);
    }
}
