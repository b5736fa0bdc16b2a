package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Anna's two IDs and Bea's are a thousand customers apart, so they fall into different chunks. */
class ChunkedCloseTest extends SpendingTest {
    private static final String FAR = "300000001";

    @Test
    void aGroupThatSpansChunksIsClosedOnce() {
        startWith(crowd().add("registrations", ANNA + "," + FAR + ",2026-01-01"));
        close("2026-11");

        assertThat(balance(ANNA, "a")).isEqualTo(500);
        assertThat(members()).hasSize(CustomerRepository.CHUNK_SIZE + 3).doesNotHaveDuplicates();
        assertThat(jdbc.sql("SELECT kind FROM card WHERE stopped_on IS NULL")
                        .query(String.class)
                        .list())
                .containsExactly("premium");
    }

    @Test
    void aCompanionInALaterChunkIsCreditedBeforeItsParentForfeits() {
        startWith(crowd());
        load(new Feeds()
                .add("contracts", "a," + ANNA + ",mobile,2026-01-01,2026-11-15", "f," + FAR + ",mobile,2026-01-01,,a"));
        close("2026-11");

        assertThat(List.of(balance(ANNA, "a"), balance(FAR, "f"))).containsExactly(0L, 200L);
    }

    @Test
    void anInterruptedCloseBarsImportsAndGoesOnWhereItStopped() {
        startWith(crowd());
        interruptAfterFirstChunk();
        assertThat(List.of(balance(ANNA, "a"), balance(FAR, "f"))).containsExactly(200L, 200L);

        assertThatThrownBy(() -> load(new Feeds().person(BEA))).hasMessageContaining("run \"close 2026-11\" again");
        close("2026-11");

        assertThat(List.of(balance(ANNA, "a"), balance(FAR, "f"))).containsExactly(200L, 300L);
    }

    @Test
    void accountsUnifiedHalfwayThroughACloseLoseAndGainNothing() {
        startWith(crowd());
        interruptAfterFirstChunk();
        givePassword(FAR);
        Visitor anna = signedIn(ANNA);
        anna.post("/unify", "customerId", FAR, "password", Visitor.PASSWORD);
        anna.post(
                "/unify/review",
                "reference",
                anna.get("/unify/review").value("reference"),
                "address",
                "Minta utca 1.",
                "declared",
                "true");

        close("2026-11");

        assertThat(member(ANNA, "a")).isEqualTo("gold,premium,yes,500,2028-01-31,300");
    }

    @Test
    void aHouseholdThatIsLeftToAChunkWhoseWorkerDiedIsClosedWithThatChunk() {
        startWith(crowd().add("registrations", ANNA + "," + FAR + ",2026-01-01"));
        YearMonth month = YearMonth.of(2026, 11);
        CustomerIds first = beans.getBean(CustomerRepository.class).chunkAfter(null);
        beans.getBean(ClosedMonthRepository.class)
                .begin(month, MonthRules.of(Fixtures.FILES).terms(), null);
        beans.getBean(ClosedMonthRepository.class).advance(month, first.last());
        beans.getBean(PendingChunkRepository.class).add(new PendingChunk(month, first.first(), first.last()));

        interruptAfterFirstChunk();
        assertThat(balance(FAR, "f"))
                .as("the later chunk leaves the household alone")
                .isEqualTo(300);
        close("2026-11");

        assertThat(balance(FAR, "f")).isEqualTo(500);
    }

    @Test
    void twoClosesAtOnceCreditNothingTwice() throws Exception {
        startWith(crowd().charges("a", "2026-09", "2026-10", 5000));

        atOnce(Collections.nCopies(2, Executors.callable(() -> close("2026-11"))));

        assertThat(List.of(balance(ANNA, "a"), balance(FAR, "f"))).containsExactly(400L, 300L);
    }

    @Test
    void aDryRunForetellsTheCloseAcrossChunksMonthsAndPendingRegistrations() {
        load(crowd().charges("a", "2026-09", "2026-10", 5000).add("registrations", ANNA + "," + FAR + ",2026-10-05"));
        Map<String, List<Map<String, Object>>> before = everyRow();

        said.clear();
        beans.getBean(MonthlyClose.class).run(YearMonth.of(2026, 11), new CloseOptions(true, false), listener);
        List<String> foretold =
                said.stream().filter(line -> line.startsWith("Would close")).toList();
        assertThat(everyRow()).isEqualTo(before);
        said.clear();
        close("2026-11");

        assertThat(foretold)
                .hasSize(3)
                .isEqualTo(said.stream()
                        .map(line -> line.replace("Closed", "Would close"))
                        .toList());
    }

    @Test
    void aDryRunKeepsNobodyFromSpending() {
        startWith(crowd());
        List<RedemptionResult> purchases = new ArrayList<>();
        Progress spending = new Progress() {
            @Override
            public void report(Phrase line) {}

            @Override
            public void update(Phrase line) {
                purchases.add(
                        CompletableFuture.supplyAsync(() -> spend(ANNA, 1)).join());
            }
        };

        beans.getBean(MonthlyClose.class).run(YearMonth.of(2026, 11), new CloseOptions(true, false, 1, null), spending);

        assertThat(purchases).hasSize(2).allMatch(RedemptionResult.Completed.class::isInstance);
        assertThat(balance(ANNA, "a")).isEqualTo(98);
    }

    private void interruptAfterFirstChunk() {
        Progress failing = new Progress() {
            @Override
            public void report(Phrase line) {}

            @Override
            public void update(Phrase line) {
                throw new IllegalStateException("power cut");
            }
        };
        assertThatThrownBy(() -> beans.getBean(MonthlyClose.class)
                        .run(YearMonth.of(2026, 11), new CloseOptions(false, false, 1, null), failing))
                .hasMessage("power cut");
    }

    private static Feeds crowd() {
        Feeds feeds = new Feeds().person(ANNA, FAR).goldSim("a", ANNA, 100).goldSim("f", FAR, 200);
        IntStream.range(0, CustomerRepository.CHUNK_SIZE)
                .mapToObj(i -> Integer.toString(250_000_000 + i))
                .forEach(id -> feeds.person(id).sim("s" + id, id));
        return feeds.charges("a", "2026-11", "2026-11", 5000).charges("f", "2026-11", "2026-11", 5000);
    }
}
