package hu.kapcsolat.platform.chart;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One bar for each month. Places are percentages, so the drawing fits any width. */
public record MonthChart(List<Bar> bars, long highest) {
    private static final double PLOT_HEIGHT = 70;
    private static final double BASELINE = 80;

    public record Bar(
            YearMonth month,
            long value,
            double x,
            double y,
            double width,
            double height,
            boolean isMarked,
            boolean isLabelled) {}

    /** The marked month stands out from the others. */
    public static MonthChart of(MonthRange range, Map<YearMonth, Long> values, @Nullable YearMonth marked) {
        long highest = values.values().stream()
                .filter(value -> value > 0)
                .max(naturalOrder())
                .orElse(1L);
        List<YearMonth> months = range.each();
        double step = 100.0 / months.size();
        int labelEvery = (months.size() + 3) / 4;
        List<Bar> bars = IntStream.range(0, months.size())
                .mapToObj(i -> {
                    YearMonth month = months.get(i);
                    long value = values.getOrDefault(month, 0L);
                    double height = value <= 0 ? 0 : Math.max(1, PLOT_HEIGHT * value / highest);
                    return new Bar(
                            month,
                            value,
                            i * step,
                            BASELINE - height,
                            step * 0.72,
                            height,
                            month.equals(marked),
                            i % labelEvery == 0 && i * step < 88);
                })
                .toList();
        return new MonthChart(bars, highest);
    }
}
