package hu.kapcsolat.loyalty.marketing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anna's Gold SIM scores 100 a month, and Bea's Platinum home 40. October and November are closed. */
class CampaignTest extends SpendingTest {
    private Visitor marketing;

    @BeforeEach
    void twoMonthsAreClosed() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 1)
                .add("plans", "m,2026-01-01,Mobil S 2017,3290", "t,2020-12-05,T-Home IPTV Szuper,3000")
                .add("contracts", "t," + BEA + ",tv,2020-12-05")
                .add("levels", BEA + ",,platinum,2026-06-01")
                .charges("m", "2026-10", "2026-12", 5000)
                .charges("t", "2026-10", "2026-12", 5000));
        close("2026-11");
        marketing = staff(StaffRole.MARKETING);
    }

    @Test
    void itIsForecastStartedCreditedExplainedAndCounted() {
        String page = draft("multiplier", "1,5", "month_count", "3");
        Visitor.Answer review = forecast(page);
        assertThat(review.text("#forecast"))
                .contains(
                        "from October 2026 to November 2026",
                        "140 points",
                        "140 Ft",
                        "3 months 210 points",
                        "0 won, 0 lost",
                        "1 to 99 1",
                        "100 to 499 1");
        assertThat(balance(ANNA, "m")).isEqualTo(201);
        assertThat(stranger().get("/how-it-works").text()).doesNotContain("Winter");

        start(page);
        assertThat(stranger().get("/how-it-works").text("#campaigns")).contains("Winter", "1.5 times the points");
        closeDecember();

        assertThat(balance(ANNA, "m")).isEqualTo(351);
        assertThat(jdbc.sql("SELECT MAX(score) FROM score").query(Integer.class).single())
                .as("the level score")
                .isEqualTo(100);
        assertThat(signedIn(ANNA).get("/points/entries/" + ANNA + "-4").text(".sums"))
                .containsSubsequence("Winter", "Campaign: 1.5 times", "50", "Total 150");
        assertThat(staff(StaffRole.MARKETING).get(page).text("#cost")).contains("December 2026 70 70");
        assertThat(statement("2026-12")).contains("earned,140,140", "campaigns,70,70");
    }

    @ParameterizedTest
    @CsvSource({
        "for_level,gold,30,0",
        "for_level,platinum,0,30",
        "for_service,tv,0,30",
        "for_service,phone,0,0",
        "for_plans,mobil s  2017,30,0",
        "occasion,anniversary,0,30",
        "occasion,first_level,0,0"
    })
    void itGoesOnlyToThoseWhomItIsFor(String field, String value, int anna, int bea) {
        start(draft("fixed_points", "30", field, value));
        closeDecember();

        assertThat(List.of(balance(ANNA, "m") - 301, balance(BEA, "") - 120)).containsExactly((long) anna, (long) bea);
    }

    @Test
    void aFirstLevelIsRewardedOnceWithItsFirstCredit() {
        load(new Feeds().person(ANNA_TOO).sim("n", ANNA_TOO).charges("n", "2026-10", "2027-01", 10_000));
        start(draft("fixed_points", "30", "occasion", "first_level", "month_count", "6"));
        load(new Feeds().charges("n", "2027-02", "2027-02", 10_000));
        clock.setDay("2027-03-02");
        forceClose("2027-02");

        assertThat(jdbc.sql("SELECT CONCAT(month, ' ', contract_id, ' ', bonus) FROM score WHERE bonus > 0")
                        .query(String.class)
                        .list())
                .containsExactly("2027-01-01 n 30");
    }

    @Test
    void aListIsUploadedAndNobodyElseHearsOfIt() {
        String page = draft("fixed_points", "30", "by_list", "yes");
        assertThat(marketing.get(page).text("#forecast"))
                .contains("Upload its list")
                .doesNotContain("Start the");
        marketing.attach(page + "/list", "ids.csv", (BEA + "\n").getBytes(UTF_8));
        assertThat(marketing.get(page).text()).contains("ids.csv", "column headed customer_id");

        marketing.attach(
                page + "/list",
                "ids.csv",
                ("Our best\n\nNév;Customer_ID\nBea;200 000 001\nBea;" + BEA + "\nX;999999999\n").getBytes(UTF_8));
        assertThat(marketing.get(page).text()).contains("were left out: 1.", "on its list: 1");
        assertThat(forecast(page).text("#added")).isEqualTo("30 points");
        start(page);

        assertThat(stranger().get("/how-it-works").text()).doesNotContain("Winter");
        closeDecember();
        assertThat(List.of(balance(ANNA, "m"), balance(BEA, ""))).containsExactly(301L, 150L);
    }

    @Test
    void aCorrectedBillOrPlanIsReplayedWithIt() {
        String page = draft("multiplier", "2", "for_plans", "Mobil S 2017");
        start(page);
        closeDecember();

        load(new Feeds().charges("m", "2026-12", "2026-12", 6000));
        repair();
        assertThat(balance(ANNA, "m")).isEqualTo(201 + 240);
        assertThat(staff(StaffRole.MARKETING).get(page).text("#cost")).contains("December 2026 100 120");

        load(new Feeds().add("plans", "m,2026-12-01,Mobil M 2017,5990"));
        repair();
        assertThat(balance(ANNA, "m")).isEqualTo(201 + 120);
    }

    @Test
    void oneThatWasAMistakeIsCalledOffAndItsPointsGoBack() {
        String page = draft("multiplier", "10", "month_count", "2");
        start(page);
        closeDecember();
        List<String> signedOff = statement("2026-12");
        marketing = staff(StaffRole.MARKETING);

        assertThat(marketing.post(page + "/end", "last_month", "2026-11").text())
                .contains("takes back 1,260 points");
        marketing.post(page + "/end", "last_month", "2026-11", "confirm", "");
        repair();

        assertThat(List.of(balance(ANNA, "m"), balance(BEA, ""))).containsExactly(301L, 120L);
        assertThat(marketing.get(page).text()).contains("Called off");
        assertThat(statement("2026-12")).isEqualTo(signedOff);
    }

    @Test
    void nobodyStartsWhatTheyHaveNotSeenOrChangesWhatHasStarted() {
        String page = draft("multiplier", "2");
        String seen = forecast(page).value("seen");
        Visitor.Answer form = marketing.get(CampaignController.LIST + "/edit?id=" + page.replaceAll(".*/", ""));
        marketing.submit(form, fields("multiplier", "9"));
        forecast(page);

        marketing.post(page, "step", "start", "seen", seen);
        assertThat(marketing.get(page).text()).contains("The draft has changed", "9 times", "Start the campaign");

        start(page);
        marketing.submit(form, fields("multiplier", "3"));
        assertThat(marketing.get(page).text()).contains("can no longer be changed", "9 times");
    }

    @Test
    void aDraftWhoseFirstMonthIsOverDoesNotStart() {
        String page = draft("multiplier", "2");
        String seen = forecast(page).value("seen");
        clock.setDay("2027-01-01");
        marketing = staff(StaffRole.MARKETING);
        marketing.post(page, "step", "start", "seen", seen);

        assertThat(marketing.get(page).text()).contains("Draft", "Its first month is over");
    }

    @ParameterizedTest
    @CsvSource({"'','',either", "2,30,either", "200,'',above 1", "1,'',above 1", "0.5,'',above 1"})
    void aRewardThatMakesNoSenseIsRefused(String multiplier, String points, String problem) {
        assertThat(marketing
                        .post(
                                CampaignController.LIST + "/edit",
                                fields("multiplier", multiplier, "fixed_points", points))
                        .problems())
                .contains(problem);
    }

    private String draft(String... answers) {
        return marketing
                .post(CampaignController.LIST + "/edit", fields(answers))
                .location();
    }

    private static String[] fields(String... answers) {
        Map<String, String> all = new HashMap<>(Map.of(
                "name_hu",
                "Tél",
                "name_en",
                "Winter",
                "first_month",
                "2026-12",
                "month_count",
                "1",
                "occasion",
                "every_month",
                "for_level",
                "any",
                "for_service",
                "any"));
        IntStream.range(0, answers.length / 2).forEach(pair -> all.put(answers[2 * pair], answers[2 * pair + 1]));
        return all.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray(String[]::new);
    }

    private Visitor.Answer forecast(String page) {
        await().until(() -> jdbc.sql("SELECT COUNT(*) FROM job WHERE state IN ('queued', 'running')")
                        .query(Long.class)
                        .single()
                == 0);
        return marketing.get(page);
    }

    private void start(String page) {
        marketing.post(page, "step", "start", "seen", forecast(page).value("seen"));
        assertThat(marketing.get(page).text()).contains("has been started");
    }

    private void closeDecember() {
        clock.setDay("2027-01-01");
        close("2026-12");
    }
}
