package hu.kapcsolat.operations.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The results, as a Markdown table. */
final class ResultTable {
    private final List<String> rows = new ArrayList<>();

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    void heading(String text) {
        add("| **" + text + "** | | | | |");
    }

    void atMost(double target, String what, String unit, double measured, double baseline) {
        compare(what, unit, measured, baseline, "at most " + target, measured / baseline <= target);
    }

    void atLeast(double target, String what, String unit, double measured, double baseline) {
        compare(what, unit, measured, baseline, "at least " + target, measured / baseline >= target);
    }

    void report(String what, String unit, double measured) {
        add(String.format(Locale.ROOT, "| %s | %,.1f %s | | | |", what, measured, unit));
    }

    String table() {
        return "| Work | Measured | Baseline | Ratio | Target |\n|---|--:|--:|--:|---|\n" + String.join("\n", rows);
    }

    private void compare(String what, String unit, double measured, double baseline, String target, boolean met) {
        add(String.format(
                Locale.ROOT,
                "| %s | %,.1f %s | %,.1f %s | %.2f | %s: %s |",
                what,
                measured,
                unit,
                baseline,
                unit,
                measured / baseline,
                target,
                met ? "met" : "missed"));
    }

    private void add(String row) {
        rows.add(row);
        System.err.println(row);
    }
}
