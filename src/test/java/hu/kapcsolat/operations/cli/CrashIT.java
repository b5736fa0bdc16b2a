package hu.kapcsolat.operations.cli;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.operations.sample.SampleFeedGenerator;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.LoadBalancer;
import hu.kapcsolat.support.RetryingTill;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.Visitor;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Kills real processes with SIGKILL, and compares what is left with a run that nobody disturbed. The moments are drawn
 * from the work's own progress, so they fall inside it on a machine of any speed. {@code -Dseed=N} draws others.
 */
@Tag("extended")
@ResourceLock("engine")
class CrashIT extends SpendingTest {
    private static final int CUSTOMERS = 2_500;
    private static final String LAST_MONTH = "2026-11";
    private static final String FAR = "300000001";
    private static final int PURCHASES = 30;

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Path feeds = TestFolders.fresh("sample");
    private Jar jar;

    @BeforeEach
    void writeFeeds() {
        SampleFeedGenerator.write(
                feeds, CUSTOMERS, MonthRange.endingWith(YearMonth.parse(LAST_MONTH), 3), 1, false, Progress.SILENT);
        jar = new Jar().on(beans.getBean(Settings.class).data());
    }

    @Test
    void killedImportsClosesAndDatabasesLeaveNoTrace() throws Exception {
        load(feeds);
        close(LAST_MONTH);
        List<List<String>> undisturbed = exports();
        long scores = count("score");
        emptyEverything();

        midway(this::uncommittedRows, 1, 4 * CUSTOMERS, "import", feeds).kill();
        assertThat(count("contract")).isZero();
        killDatabaseUnder(midway(this::uncommittedRows, 4 * CUSTOMERS, 8 * CUSTOMERS, "import", feeds));
        assertThat(jar.ok("import", feeds).err()).contains("(2,500 new");

        midway(() -> count("score"), 1, scores / 4, "close", LAST_MONTH).kill();
        killDatabaseUnder(midway(() -> count("score"), count("score") + 1, scores * 2 / 3, "close", LAST_MONTH));
        assertThat(Stream.of(jar.start("close", LAST_MONTH), jar.start("close", LAST_MONTH))
                        .toList())
                .allSatisfy(close ->
                        assertThat(close.finish().status()).as(close.err()).isZero());

        assertThat(ledgerFaults()).isEmpty();
        assertThat(exports()).isEqualTo(undisturbed);
    }

    @Test
    void spendingAndUnifyingThroughACloseAKilledPortalAndAKilledDatabaseLoseNothing() throws Exception {
        Feeds households = new Feeds()
                .person(ANNA, FAR, ANNA_TOO)
                .goldSim("a", ANNA, 100)
                .goldSim("f", FAR, 200)
                .goldSim("t", ANNA_TOO, 1000);
        Stream.of("a", "f", "t").forEach(sim -> households.charges(sim, "2026-09", LAST_MONTH, 5000));
        load(feeds, households.write());
        givePassword(FAR);
        String card = withPin(ANNA_TOO);
        LoadBalancer nodes = new LoadBalancer();
        RetryingTill checkout =
                new RetryingTill(nodes, till("shop", 100, 100_000).key());
        List<String> receipts = new CopyOnWriteArrayList<>();
        int killAt = 1 + random.nextInt(PURCHASES / 3);

        jdbc.sql("DELETE FROM scheduled_tasks").update();
        try (Jar.Running first = jar.start("serve")) {
            nodes.add(first);
            // By the portal's own clock this test's sign-in is long over, so it must come after the portal's first
            // sweep.
            await().until(() -> count(
                            "scheduled_tasks WHERE task_name = 'idle sessions' AND execution_time > UTC_TIMESTAMP() + INTERVAL 5 MINUTE")
                    == 1);
            Visitor anna = signedIn(ANNA);
            Jar.Running close = midway(() -> count("score"), 1, CUSTOMERS, "close", LAST_MONTH);
            atOnce(List.<Callable<Object>>of(
                    Executors.callable(() -> unify(anna, FAR)),
                    Executors.callable(() ->
                            IntStream.range(0, PURCHASES).forEach(any -> receipts.add(checkout.pay(card, PIN, 7)))),
                    () -> {
                        await().pollInterval(Duration.ofMillis(5)).until(() -> receipts.size() >= killAt);
                        first.kill();
                        assertThat(close.finish().status()).as(close.err()).isZero();
                        return serveAgainAndLoseTheDatabase(nodes, receipts, 2 * killAt);
                    }));
        }

        assertThat(jdbc.sql("SELECT reference FROM redemption")
                        .query(String.class)
                        .list())
                .containsExactlyInAnyOrderElementsOf(receipts);
        assertThat(member(ANNA_TOO, "t")).isEqualTo("gold,gold,yes,1090,2028-01-31,790");
        assertThat(member(FAR, "f")).isEqualTo("gold,premium,yes,900,2028-01-31,300");
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void aKilledUndoOrRepairLeavesNothingHalfDone() throws Exception {
        load(feeds);
        close(LAST_MONTH);
        List<String> neverMistaken = members();
        emptyEverything();
        load(feeds);
        Feeds wrong = new Feeds();
        for (String contract :
                jdbc.sql("SELECT contract_id FROM contract").query(String.class).list()) {
            wrong.add("holds", contract + ",restricted,2026-10-31").charges(contract, "2026-09", LAST_MONTH, 1);
        }
        force(wrong);
        close(LAST_MONTH);
        long holds = count("hold");

        midway(this::uncommittedRows, CUSTOMERS, 4 * CUSTOMERS, "import", "--undo")
                .kill();
        assertThat(count("hold")).isEqualTo(holds);
        assertThat(jdbc.sql("SELECT MAX(net_amount) FROM charge")
                        .query(Integer.class)
                        .single())
                .isOne();
        jar.ok("import", "--undo");

        long waiting = count("repair_due");
        midway(() -> waiting - count("repair_due"), 1, waiting / 4, "repair").kill();
        assertThat(ledgerFaults()).isEmpty();
        Jar.Running stopped = midway(() -> waiting - count("repair_due"), waiting / 2, waiting / 2, "repair");
        stopped.close();
        assertThat(stopped.err())
                .contains("Interrupted. Every account is either repaired or still waiting. Run \"repair\" again.")
                .doesNotContain("Exception");
        jar.ok("repair");

        assertThat(ledgerFaults()).isEmpty();
        assertThat(members()).isEqualTo(neverMistaken);
        assertThat(jdbc.sql("SELECT COUNT(*) FROM notice GROUP BY customer_id")
                        .query(Integer.class)
                        .set())
                .as("each is told once")
                .containsExactly(1);
    }

    private boolean serveAgainAndLoseTheDatabase(LoadBalancer nodes, List<String> receipts, int killAt) {
        try (Jar.Running second = jar.start("serve")) {
            nodes.add(second);
            await().pollInterval(Duration.ofMillis(5)).until(() -> receipts.size() > killAt);
            jar.database().orElseThrow().destroyForcibly();
            await().until(() -> receipts.size() == PURCHASES);
            return true;
        }
    }

    /** Starts the command, and returns once its progress has passed a random mark in the range. */
    private Jar.Running midway(LongSupplier progress, long from, long to, Object... command) {
        long mark = from + (long) (random.nextDouble() * Math.max(0, to - from));
        Jar.Running running = jar.start(command);
        // The server refreshes its list of transactions only after a tenth of a second without a reader.
        await().ignoreExceptions()
                .pollInterval(Duration.ofMillis(110))
                .until(() -> !running.process().isAlive() || progress.getAsLong() >= mark);
        assertThat(running.process().isAlive())
                .as("still at work: %s", running.err())
                .isTrue();
        return running;
    }

    private void killDatabaseUnder(Jar.Running command) {
        jar.database().orElseThrow().destroyForcibly();
        Jar.Result result = command.finish();
        assertThat(result.err()).contains("It is safe to run the command again").doesNotContain("\tat ");
        assertThat(result.status()).isOne();
    }

    private long uncommittedRows() {
        return jdbc.sql(
                        "SELECT IFNULL(MAX(trx_rows_modified), 0) FROM information_schema.innodb_trx WHERE trx_state = 'RUNNING'")
                .query(Long.class)
                .single();
    }

    private long count(String table) {
        return jdbc.sql("SELECT COUNT(*) FROM " + table).query(Long.class).single();
    }

    private List<List<String>> exports() {
        return List.of(members(), ledger(), discounts(LAST_MONTH));
    }
}
