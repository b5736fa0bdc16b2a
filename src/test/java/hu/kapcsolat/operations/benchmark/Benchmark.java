package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * {@code bin/benchmark [CUSTOMERS] [PHASE...]}: measures each figure beside its baseline. docs/performance.md has the
 * method.
 */
public final class Benchmark {
    private static final String USAGE = """
            Usage: bin/benchmark [CUSTOMERS] [PHASE...]
            CUSTOMERS is the large base's size, from 10000 to 99999999; the default is 1000000. The old base has a tenth.
            PHASE is old-jobs, old-replays, old-simulation, old-pages, large-jobs, large-pages or demo. The default is all of them.""";

    private final ResultTable figures = new ResultTable();
    private final Map<String, Phase> phases = new LinkedHashMap<>();

    private interface Phase {
        void run() throws Exception;
    }

    private Benchmark(int customers) {
        Base old = new Base(customers / 10, 26);
        Base large = new Base(customers, 7);
        phases.put("old-jobs", () -> oldJobs(old));
        phases.put("old-replays", () -> oldReplays(old));
        phases.put("old-simulation", () -> oldSimulation(old));
        phases.put("old-pages", () -> pages(old));
        phases.put("large-jobs", () -> largeJobs(large));
        phases.put("large-pages", () -> pages(large));
        phases.put("demo", this::demo);
    }

    public static void main(String[] args) throws Exception {
        boolean sized = args.length > 0 && args[0].matches("[1-9]\\d{4,7}");
        Benchmark benchmark = new Benchmark(sized ? Integer.parseInt(args[0]) : 1_000_000);
        List<String> named = List.of(args).subList(sized ? 1 : 0, args.length);
        if (!benchmark.phases.keySet().containsAll(named)) {
            System.err.println(USAGE);
            System.exit(2);
        }
        for (String phase : named.isEmpty() ? benchmark.phases.keySet() : named) {
            benchmark.phases.get(phase).run();
        }
        System.out.println(benchmark.figures.table());
    }

    private void oldJobs(Base base) throws Exception {
        try (Installation installation = new Installation(base)) {
            figures.heading("Jobs at " + base.describe());
            figures.report(
                    "A command that does next to nothing (`staff list`)", "s", secondsToStart(installation.jar()));
            Jar script = Jar.startedBy(Path.of("bin/kapcsolat").toAbsolutePath().toString())
                    .on(installation.jar().data());
            figures.report("The same through `bin/kapcsolat`", "s", secondsToStart(script));
            figures.report("Import a month's charges", "s", installation.secondsToImportTheOpenMonth());
            figures.report("Close that month", "s", installation.secondsFor("close", Base.OPEN_MONTH));
            figures.report("`check`", "s", installation.secondsFor("check"));
            figures.report(
                    "`export discounts`",
                    "s",
                    installation.secondsFor("export", "discounts", "--month", Base.OPEN_MONTH));
            figures.report(
                    "`backup`",
                    "s",
                    installation.secondsFor("backup", installation.jar().data().resolve("backup.zip")));
        }
    }

    /** Each job has a copy of its own, since it changes the base. */
    private void oldReplays(Base base) throws Exception {
        figures.heading("Replays at " + base.describe());
        double clean = secondsToClose(base, installation -> {});
        double corrected = secondsToClose(base, installation -> installation.correctTheLastMonth(100));
        figures.atMost(1.3, "A close with 1% of the bills corrected, against a clean one", "s", corrected, clean);
        try (Installation installation = new Installation(base)) {
            installation.correctTheLastMonth(1);
            figures.report("`repair` of a whole changed month", "s", installation.secondsFor("repair"));
        }
    }

    /** The portal serves its overview beside every job, as fast as it can. */
    private void oldSimulation(Base base) throws Exception {
        figures.heading("A simulation at " + base.describe());
        Path rules =
                Fixtures.catalogue("programme.yml", "changes: [{from: 2027-01, rates: {mobile-net: {points: 20}}}]");
        try (Installation installation = new Installation(base);
                SignedInClients crowd = new SignedInClients(installation)) {
            LoadResult.Request overview = crowd.page("/");
            LoadResult.warmUp(PageLoad.WARM_UP, overview);
            installation.secondsToImportTheOpenMonth();
            double close = secondsUnderLoad(installation, overview, "close", Base.OPEN_MONTH);
            figures.atMost(
                    1,
                    "`simulate` of one month, against its close",
                    "s",
                    secondsUnderLoad(installation, overview, "simulate", rules, "--months", 1),
                    close);
            figures.atMost(
                    1,
                    "`simulate` of twelve, against twelve such closes",
                    "s",
                    secondsUnderLoad(installation, overview, "simulate", rules, "--months", 12),
                    12 * close);
        }
    }

    private double secondsUnderLoad(Installation installation, LoadResult.Request page, Object... command)
            throws Exception {
        CompletableFuture<Double> seconds = CompletableFuture.supplyAsync(() -> installation.secondsFor(command));
        LoadResult load = LoadResult.during(() -> !seconds.isDone(), page);
        figures.report(
                "Overview beside `" + command[0] + "`, with " + load.errors() + " errors", "/s", load.perSecond());
        return seconds.join();
    }

    private static double secondsToClose(Base base, Consumer<Installation> before) throws IOException {
        try (Installation installation = new Installation(base)) {
            installation.secondsToImportTheOpenMonth();
            before.accept(installation);
            return installation.secondsFor("close", Base.OPEN_MONTH);
        }
    }

    private static double secondsToStart(Jar jar) {
        return ResultTable.median(Stream.generate(() -> Installation.secondsFor(jar, "staff", "list"))
                .limit(5)
                .toList());
    }

    private void largeJobs(Base base) throws Exception {
        try (Installation installation = new Installation(base)) {
            figures.heading("Jobs at " + base.describe());
            double insert = installation.secondsToInsertAsManyRows();
            figures.atMost(
                    4,
                    "Import a month's charges, against a batch insert",
                    "s",
                    installation.secondsToImportTheOpenMonth(),
                    insert);
            figures.report("Close that month", "s", installation.secondsFor("close", Base.OPEN_MONTH));
        }
    }

    private void pages(Base base) throws Exception {
        try (Installation installation = new Installation(base)) {
            figures.heading("Pages at " + base.describe());
            new PageLoad(installation, figures).run();
        }
    }

    private void demo() throws IOException {
        figures.heading("The demo");
        figures.report("Second start of `bin/demo`, to the first page", "s", DemoStart.secondsForSecond());
    }
}
