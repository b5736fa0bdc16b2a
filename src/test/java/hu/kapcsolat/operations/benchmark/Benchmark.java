package hu.kapcsolat.operations.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Jar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code bin/benchmark [CUSTOMERS]}: measures each figure beside its baseline. docs/performance.md has the method. */
public final class Benchmark {
    private static final int FEW = 10_000;
    private static final int ROUNDS = 5;
    private static final Duration ROUND = Duration.ofSeconds(8);

    private static final Duration WARM_UP = Duration.ofMinutes(2);

    private final ResultTable figures = new ResultTable();
    private final int many;

    private Benchmark(int many) {
        this.many = many;
    }

    private record Month(double baseline, double imported, double closed) {}

    public static void main(String[] args) throws Exception {
        if (args.length > 1 || (args.length == 1 && !args[0].matches("[1-9]\\d{4,7}"))) {
            System.err.println("Usage: bin/benchmark [CUSTOMERS], from 10000 to 99999999. The default is 1000000.");
            System.exit(2);
        }
        Benchmark benchmark = new Benchmark(args.length == 0 ? 1_000_000 : Integer.parseInt(args[0]));
        benchmark.run();
        System.out.println(benchmark.figures.table());
    }

    private void run() throws Exception {
        Month tenth;
        try (Installation installation = new Installation()) {
            tenth = month(installation, many / 10);
        }
        try (Installation large = new Installation();
                Installation small = new Installation()) {
            Month whole = month(large, many);
            figures.atMost(
                    4,
                    at(many, "Import a month's charges") + ", against a batch insert",
                    "s",
                    whole.imported(),
                    whole.baseline());
            figures.atMost(
                    10, at(many, "Close that month") + ", against the same", "s", whole.closed(), whole.baseline());
            figures.atMost(12, at(many / 10, "The import, against that"), "s", whole.imported(), tenth.imported());
            figures.atMost(12, at(many / 10, "The close, against that"), "s", whole.closed(), tenth.closed());
            figures.report(
                    "A command that does next to nothing (`staff list`)", "s", large.secondsFor("staff", "list"));
            figures.report(at(many, "`check`"), "s", large.secondsFor("check"));
            figures.report(at(many, "`export members`"), "s", large.secondsFor("export", "members"));
            month(small, FEW);
            pages(large, small);
        }
        figures.report("Second start of `bin/demo`, to the first page", "s", DemoStart.secondsForSecond());
    }

    private static Month month(Installation installation, int customers) throws Exception {
        installation.prepare(customers);
        return new Month(
                installation.secondsToInsertAMonth(),
                installation.secondsFor("import", installation.chargesOf(Installation.MEASURED_MONTH)),
                installation.secondsFor("close", Installation.MEASURED_MONTH));
    }

    private void pages(Installation large, Installation small) throws Exception {
        System.err.println("Signing subscribers in, and warming up.");
        try (SignedInClients crowd = new SignedInClients(large, many);
                SignedInClients few = new SignedInClients(small, FEW)) {
            for (SignedInClients each : List.of(crowd, few)) {
                LoadResult.warmUp(WARM_UP, number -> number % 3 == 0 ? each.baseline(number) : each.overview(number));
            }
            List<LoadResult> loads = inTurns(List.of(crowd::baseline, crowd::overview, few::overview));
            LoadResult baseline = loads.get(0);
            LoadResult overview = loads.get(1);
            figures.atLeast(
                    0.4,
                    at(many, "Overviews a second") + ", against a one-query page",
                    "/s",
                    overview.perSecond(),
                    baseline.perSecond());
            figures.atMost(3, "Their p99, against the same", "ms", overview.p99Millis(), baseline.p99Millis());
            figures.atLeast(
                    0.9,
                    at(FEW, "Overviews a second, against those"),
                    "/s",
                    overview.perSecond(),
                    loads.get(2).perSecond());
            duringAClose(large, crowd);
        }
    }

    /** Short rounds in turn, so that a slow spell of the machine falls on all alike. */
    private static List<LoadResult> inTurns(List<LoadResult.Request> requests) throws Exception {
        List<List<LoadResult>> rounds = Stream.<List<LoadResult>>generate(ArrayList::new)
                .limit(requests.size())
                .toList();
        for (int i = 0; i < ROUNDS * requests.size(); i++) {
            rounds.get(i % requests.size()).add(LoadResult.lasting(ROUND, requests.get(i % requests.size())));
        }
        List<LoadResult> loads = rounds.stream().map(LoadResult::medianOf).toList();
        assertThat(loads).extracting(LoadResult::errors).containsOnly(0);
        return loads;
    }

    private void duringAClose(Installation large, SignedInClients crowd) throws Exception {
        large.jar().ok("import", large.chargesOf(Installation.NEXT_MONTH));
        try (Jar.Running close = large.jar().start("close", Installation.NEXT_MONTH)) {
            // With the cores saturated, the whole close would take a quarter of an hour.
            long start = System.nanoTime();
            LoadResult load = LoadResult.during(
                    () -> close.process().isAlive() && ResultTable.secondsSince(start) < 60, crowd::overview);
            assertThat(close.process().isAlive() || close.finish().status() == 0)
                    .as(close.err())
                    .isTrue();
            figures.report(
                    "Overviews a second while a close runs, with " + load.errors() + " errors", "/s", load.perSecond());
            figures.report("Their p99", "ms", load.p99Millis());
        }
    }

    private static String at(int customers, String what) {
        return String.format(Locale.ROOT, "%s at %,d customers", what, customers);
    }
}
