package hu.kapcsolat.operations.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Jar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Loads every main page of one portal, beside the one-query page. */
final class PageLoad {
    private static final String OVERVIEW = "/";
    private static final List<String> MAIN_PAGES = List.of(
            OVERVIEW,
            "/points",
            "/points/scores",
            "/cards",
            "/bundles",
            "/rewards",
            "/services",
            "/bills",
            "/requests",
            "/account");

    private static final int ROUNDS = 3;
    private static final Duration ROUND = Duration.ofSeconds(3);
    static final Duration WARM_UP = Duration.ofMinutes(2);
    private static final Duration WHILE_CLOSING = Duration.ofSeconds(20);

    private final Installation installation;
    private final ResultTable figures;

    PageLoad(Installation installation, ResultTable figures) {
        this.installation = installation;
        this.figures = figures;
    }

    void run() throws Exception {
        try (SignedInClients crowd = new SignedInClients(installation)) {
            List<LoadResult.Request> requests =
                    new ArrayList<>(MAIN_PAGES.stream().map(crowd::page).toList());
            requests.add(crowd::baseline);
            LoadResult.warmUp(
                    WARM_UP, number -> requests.get(number % requests.size()).send(number / requests.size()));
            List<LoadResult> loads = inTurns(requests);
            LoadResult overview = loads.get(0);
            LoadResult baseline = loads.get(MAIN_PAGES.size());
            figures.atLeast(
                    0.25, "Overview, against a one-query page", "/s", overview.perSecond(), baseline.perSecond());
            figures.report("The overview's p99", "ms", overview.p99Millis());
            for (int page = 1; page < MAIN_PAGES.size(); page++) {
                figures.atLeast(
                        0.5,
                        "`" + MAIN_PAGES.get(page) + "`, against the overview",
                        "/s",
                        loads.get(page).perSecond(),
                        overview.perSecond());
            }
            duringAClose(crowd.page(OVERVIEW));
        }
    }

    /** Short rounds take turns, so that a slow spell of the machine falls on all alike. */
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

    private void duringAClose(LoadResult.Request overview) throws Exception {
        installation.jar().ok("import", installation.base().openCharges());
        try (Jar.Running close = installation.jar().start("close", Base.OPEN_MONTH)) {
            long end = System.nanoTime() + WHILE_CLOSING.toNanos();
            LoadResult load = LoadResult.during(() -> close.process().isAlive() && System.nanoTime() < end, overview);
            assertThat(close.process().isAlive() || close.finish().status() == 0)
                    .as(close.err())
                    .isTrue();
            figures.report("Overview while a close runs, with " + load.errors() + " errors", "/s", load.perSecond());
            figures.report("Its p99", "ms", load.p99Millis());
        }
    }
}
