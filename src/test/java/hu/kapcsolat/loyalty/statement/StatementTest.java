package hu.kapcsolat.loyalty.statement;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.Visitor;
import java.time.YearMonth;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class StatementTest extends EngineTest {

    @Test
    void aCreditKeepsTheRatesAndInputsThatProducedIt() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 0).charges("m", "2026-11", "2026-11", 5000));
        ScoreRates doubled = new ScoreRates(
                10, new ScoreRates.Step(10, 10), new ScoreRates.Step(20, 500), new ScoreRates.Step(8, 500), 32, 18);
        beans.getBean(ClosedMonthRepository.class)
                .begin(
                        YearMonth.of(2026, 11),
                        new MonthTerms(doubled, Fixtures.PROGRAMME.levels(), 24, Fixtures.BONUSES),
                        null);
        close("2026-11");
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2010-01-01"));

        assertThat(signedIn(ANNA).get("/points/entries/100000001-1").text(".detail"))
                .contains(
                        "0 full years", "5,000 Ft billed, before VAT20 for every full 500 Ft 20010 × 20", "Total 200");
    }

    @Test
    void theStatementIsPagedFilteredAndDownloaded() {
        Feeds feeds = new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .goldSim("n", ANNA, 0)
                .add("points", ANNA + ",m,2024-03-01,7");
        load(feeds.charges("m", "2026-01", "2026-11", 5000).charges("n", "2026-10", "2026-11", 500));
        close("2026-11");
        Visitor anna = signedIn(ANNA);

        assertThat(anna.get("/points").page().select(".entries details")).hasSize(12);
        assertThat(anna.get("/points?page=99").text(".entries .amount")).isEqualTo("+100 +100 +7");
        assertThat(anna.get("/points?kind=EXPIRY").text(".entries .amount")).isEqualTo("−7");
        assertThat(anna.get("/points?account=100000001-n").text(".entries .amount"))
                .isEqualTo("+10 +10");
        assertThat(anna.get("/points?year=x").status()).isEqualTo(400);
        assertThat(anna.get("/points/statement.csv?year=2024").body().replace('\u00a0', ' '))
                .isEqualTo(
                        "\uFEFFDate,Entry,Service,Points,Usable through,Reference,Receipt\n2024-03-01,Carried over,Mobile m,7,2026-03-31,100000001-1,\n");
    }

    @Test
    void oneHandlerServesThePageAndItsFragment() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 5));
        Visitor anna = signedIn(ANNA);
        Supplier<MockHttpServletRequestBuilder> step =
                () -> MockMvcRequestBuilders.get("/points").header("HX-Request", "true");

        assertThat(anna.send(step.get()).body()).startsWith("<section").doesNotContain("<nav class=\"tabs\"");
        assertThat(anna.send(step.get().header("HX-History-Restore-Request", "true"))
                        .body())
                .startsWith("<!DOCTYPE html>");
    }

    @Test
    void anotherCustomersCompanionSimKeepsItsBillPrivate() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 0)
                .add("contracts", "c," + BEA + ",mobile,2026-01-01,,m,,+36 30 000 0999")
                .add("levels", BEA + ",c,gold,2026-01-01")
                .charges("c", "2026-11", "2026-11", 5432));
        close("2026-11");

        assertThat(signedIn(ANNA).get("/points/entries/100000001-1").text())
                .contains("companion SIM")
                .doesNotContain("5,432", "0999");
    }

    @Test
    void aMonthThatWasNotCreditedSaysWhy() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .charges("m", "2026-10", "2026-11", 5000)
                .add("holds", "m,overdue,2026-11-20"));
        close("2026-11");

        assertThat(signedIn(ANNA)
                        .get("/points/scores")
                        .page()
                        .select("summary small")
                        .eachText())
                .satisfiesExactly(
                        november -> assertThat(november).contains("a debt"),
                        october -> assertThat(october).isEqualTo("Credited"));
    }
}
