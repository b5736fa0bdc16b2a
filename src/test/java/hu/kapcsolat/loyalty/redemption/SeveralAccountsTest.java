package hu.kapcsolat.loyalty.redemption;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Anna's SIM m holds 5,000 points. Her home holds 80, which expire at the end of this month. */
class SeveralAccountsTest extends SpendingTest {
    private Visitor anna;
    private AccountCard home;

    @BeforeEach
    void aRichSimAndAHomeWhosePointsExpire() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 5000)
                .add("contracts", "tel," + ANNA + ",phone,2020-01-01")
                .add("levels", ANNA + ",,gold,2024-01-01")
                .add("points", ANNA + ",,2024-12-01,80")
                .add(
                        "offers",
                        "data,Net,Data,50,2026-12-01,,,,,,,,mobile",
                        "film,Film,A film,50,2026-12-01,,,,,,,,tv"));
        home = beans.getBean(CardFinder.class)
                .findHomeCard(new CustomerId(ANNA))
                .orElseThrow();
        beans.getBean(PinService.class)
                .set(home.card(), PIN, home.account().lead().customer());
        anna = signedIn(ANNA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/points", "/points?account=" + ANNA, "/"})
    void useThemNowLeadsToTheAccountWhosePointsExpire(String page) {
        assertThat(anna.get(anna.get(page)
                                .page()
                                .select("a:contains(Use them now)")
                                .attr("href"))
                        .text(".figure"))
                .startsWith("80 points Home services");
    }

    @Test
    void theReviewTheReceiptAndTheMailNameTheAccountAndTheCardAndEveryWayBackKeepsIt() {
        String ending = "ending in " + home.card().number().lastFour();
        Visitor.Answer review = anna.get(review("points=80"));

        assertThat(review.text("main")).containsSubsequence("Home services", ending, "Which points");
        assertThat(review.page()
                        .select("a[href^=/rewards]:not(#by-password, #language), a[href^=/points]")
                        .eachAttr("href"))
                .hasSize(4)
                .allMatch(link -> link.endsWith("?account=" + ANNA));
        assertThat(anna.get(anna.submit(review, "secret", PIN).location()).text("#outcome"))
                .contains("Home services", ending);
        assertThat(mail().get(0).body()).contains("Home services", ending);
    }

    @Test
    void anOfferForAKindOfContractIsBoughtForOneAndExportedWithIt() {
        Visitor.Answer review = anna.get(review("points=50&offer=data"));
        assertThat(anna.submit(review, "secret", PIN, "contract", "tel").problems())
                .contains("Choose one");

        Visitor.Answer bought = anna.submit(
                review,
                "secret",
                PIN,
                "contract",
                review.page().select("#contract option").val());

        assertThat(anna.get(bought.location()).text("#outcome")).contains("Data, Mobile m");
        assertThat(rows(csv -> beans.getBean(RedemptionExport.class).writeTo(csv, 0))
                        .get(1))
                .contains(",offer," + ANNA + ",m,50,");
        assertThat(balance(ANNA, "")).isEqualTo(30);
        assertThat(anna.get("/points/statement.csv").body()).contains(bought.reference());
        assertThat(anna.get(review("points=50&offer=film")).text("#objection")).contains("do not have in service: TV");
    }

    @Test
    void aStandingOrderInALotsLastDaysSaysBeforeAndAfterThatItSpendsAtOnce() {
        clock.setDay("2026-12-28");
        anna = signedIn(ANNA);
        String page = StandingOrderService.pageOf(home);

        assertThat(anna.get(page).text("#at-once")).contains("80 points", "at once");
        assertThat(anna.get(anna.post(page, "secret", PIN).location()).text("[role=status]"))
                .contains("80 points", "have just become a credit");
    }

    @Test
    void somebodyInDebtIsLedToTheDebtAndNotToSpending() {
        load(new Feeds().add("holds", "tel,overdue,2026-12-01"));

        for (String page : List.of("/", "/points")) {
            assertThat(anna.get(page).text("main"))
                    .contains("See what you owe")
                    .doesNotContain("Use them now", "Spend points");
        }
    }

    @Test
    void aLockedPinIsOnTheOverviewAndIsNotAskedFor() {
        IntStream.range(0, 5).forEach(any -> beans.getBean(PinService.class).check(home.card(), "000"));

        assertThat(anna.get("/").text("#attention"))
                .contains(home.card().number().lastFour() + " is locked");
        for (String page : List.of(review("points=80"), StandingOrderService.pageOf(home))) {
            assertThat(anna.get(page).page().select("#secret")).isEmpty();
            assertThat(anna.get(page).text("#choose-pin")).isEqualTo("Set a new PIN");
        }
    }

    @Test
    void thePresentPinIsNoNewOne() {
        assertThat(anna.post("/cards/" + home.card().id() + "/pin", "current", PIN, "newPin", PIN, "repeated", PIN)
                        .problems())
                .contains("other than your present one");
    }

    @Test
    void theCalendarsAlarmDoesNotCallItsDayTheLast() {
        assertThat(anna.get("/points/expiry.ics?lang=hu").body().lines().filter(line -> line.startsWith("DESCRIPTION")))
                .isNotEmpty()
                .allMatch(line -> line.contains("Két hét múlva"));
    }

    @Test
    void aPrepaidSimIsOfferedNoBillCredit() {
        load(new Feeds()
                .prepaidOnly(BEA, "p", "06 30 000 0009")
                .add("levels", BEA + ",p,gold,2026-01-01")
                .add("points", BEA + ",p,2024-12-01,300"));
        withPin(BEA);
        Visitor bea = signedIn(BEA);

        assertThat(bea.get("/rewards").text("main") + bea.get("/points").text("main"))
                .doesNotContain("Bill credit", "Standing order", "every month", "automatically");
        assertThat(bea.post("/rewards/" + cardOf(BEA) + "/review", "points", "10", "secret", PIN)
                        .text())
                .contains("gets no bill");
        assertThat(balance(BEA, "p")).isEqualTo(300);
    }

    private String review(String basket) {
        return "/rewards/" + home.card().id() + "/review?" + basket;
    }
}
