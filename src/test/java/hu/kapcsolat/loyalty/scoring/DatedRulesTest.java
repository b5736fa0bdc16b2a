package hu.kapcsolat.loyalty.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Anna's bill of 5,000 Ft scores 100 at the built-in rate. */
class DatedRulesTest extends EngineTest {
    private static final String DOUBLED = "rates: {mobile-net: {points: 20}}";

    @BeforeEach
    void annaIsBilledEveryMonth() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 1).charges("m", "2026-10", "2027-03", 5000));
        restartWith(null);
    }

    @Test
    void anEditLeavesAloneEveryMonthThatHasBegun() throws IOException {
        close("2026-10");
        clock.setDay("2026-12-04");
        restartWith(edited());

        clock.setDay("2027-02-02");
        close("2027-01");

        assertThat(scores()).as("the SIM turns one in January").containsExactly(100, 100, 100, 205);
    }

    @Test
    void laterRestartsDoNotPutItOffAndTakingItBackInTimeLeavesNoTrace() throws IOException {
        close("2026-10");
        restartWith(edited());
        clock.setDay("2027-01-20");
        restartWith(edited());
        assertThat(rateIn("2027-01")).isEqualTo(20);

        restartWith(changing("2027-02", "rates: {mobile-net: {points: 30}}"));
        assertThat(rateIn("2027-02")).isEqualTo(30);
        restartWith(edited());

        assertThat(Stream.of("2026-12", "2027-01", "2027-02").map(this::rateIn)).containsExactly(10, 20, 20);
    }

    @Test
    void beforeTheFirstCloseTheFilesCountAsTheyAre() throws IOException {
        restartWith(changing("2026-11", DOUBLED));
        close("2026-11");

        assertThat(scores()).containsExactly(100, 200);
    }

    @Test
    void aChangeDatedInAMonthThatHasBegunWaitsForTheNext() throws IOException {
        close("2026-10");
        restartWith(changing("2026-11", DOUBLED));

        assertThat(Stream.of("2026-11", "2026-12", "2027-01").map(this::rateIn)).containsExactly(10, 10, 20);
    }

    @Test
    void aCommandThatLacksTheSettingChangesNothing() throws IOException {
        restartWith(edited());
        close("2026-10");
        restartWith(null);
        assertThat(rateIn("2027-05")).isEqualTo(20);

        restartWith(TestFolders.fresh("no-rules"));
        assertThat(rateIn("2027-05")).isEqualTo(10);
    }

    @Test
    void subscribersSeeWhatIsAnnouncedAndTheirOutlookGoesByIt() throws IOException {
        close("2026-11");
        Path folder = changing("2027-02", DOUBLED + ", levels: {mobile: {platinum: 500}}");
        Files.copy(
                Fixtures.catalogue(
                                "plan-bonuses.yml",
                                "changes: [{from: 2027-02, individual: {premium: {add: [Új Net], remove: [Favorit]}}}]")
                        .resolve("plan-bonuses.yml"),
                folder.resolve("plan-bonuses.yml"));
        restartWith(folder);

        Visitor.Answer guide = stranger().get("/how-it-works");
        assertThat(guide.text("#change-2027-02"))
                .contains(
                        "February 2027",
                        "Until then: 10 per 500 Ft 20 per 500 Ft",
                        "Until then: 1,890 500",
                        "premium plans: Új Net.",
                        "score: Favorit.")
                .doesNotContain("home bill");
        assertThat(guide.text("#levels")).contains("1,890");
        LevelForecast forecast =
                beans.getBean(StandingLoader.class).of(new CustomerId(ANNA)).forecast();
        assertThat(Stream.of(1, 2)
                        .map(month -> forecast.rulesOf(YearMonth.of(2027, month))
                                .terms()
                                .mobile()
                                .platinum()))
                .containsExactly(1890, 500);
    }

    @Test
    void anEditOfADiscountLeavesTheMonthsThatHaveBegun() throws IOException {
        load(new Feeds()
                .add("contracts", "i," + ANNA + ",internet,2020-01-01", "t," + ANNA + ",tv,2020-01-01")
                .add("plans", "i,2020-01-01,NetMánia S,5000", "t,2020-01-01,IPTV Alap,3000")
                .add("bundles", "b," + ANNA + ",multi-service,2020-01-01"));
        close("2026-10");
        restartWith(Fixtures.catalogue(
                "bundles.yml", "changes: [{from: 2020-01, multi-service: {percent-by-kinds: {2: 10}}}]"));

        assertThat(discounts("2026-12")).contains("2026-12,i,5000.00,0.00,0.00,1000.00,4000.00");
        assertThat(discounts("2027-01")).contains("2027-01,i,5000.00,0.00,0.00,500.00,4500.00");
        assertThat(beans.getBean(PricingLoader.class)
                        .of(beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(ANNA)))
                        .fees(Fixtures.ids(ANNA), YearMonth.of(2027, 1)))
                .as("a preview made in December")
                .anyMatch(fee -> fee.payable().intValue() == 4500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            programme.yml    | [{from: 2027-03, rates: {premium: 1}}]              | programme.yml, from 2027-03 > rates > premium: no such entry
            programme.yml    | [{from: 2027-03, levels: {home: {gold: 900}}}]      | from 2027-03 > levels > home: gold must be above 0, and platinum above gold
            programme.yml    | [{from: 2027-03-15}]                                | changes: each needs a month
            programme.yml    | [{from: 2027-03}, {from: 2027-02}]                  | 2027-02 must come after
            programme.yml    | {from: 2027-03}                                     | it must be a list
            plan-bonuses.yml | [{from: 2027-03, business: {medium: {remove: [X]}}}] | "X" cannot be removed
            bundles.yml      | [{from: 2027-03, multi-service: {percent-by-kinds: {2: 200}}}] | from 2027-03 > multi-service: percent-by-kinds needs
            """)
    void aFaultyChangeIsRefusedWithItsPlaceAndNotStored(String file, String changes, String message)
            throws IOException {
        Path folder = Fixtures.catalogue(file, "changes: " + changes);

        assertThatThrownBy(() -> restartWith(folder)).hasStackTraceContaining(message);
        assertThat(jdbc.sql("SELECT COUNT(*) FROM catalogue_version")
                        .query(Long.class)
                        .single())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"programme.yaml", "program.yml", "programme.yml.txt"})
    void aMisnamedFileIsRefused(String name) {
        assertThatThrownBy(() -> restartWith(Feeds.file(name, DOUBLED).getParent()))
                .hasMessageContaining(name)
                .hasMessageContaining("would be ignored");
    }

    @Test
    void aNewWorthOfAPointIsARowOfItsOwnInTheStatement() throws IOException {
        restartWith(changing("2026-11", "forints-per-point: 2"));
        close("2026-11");

        assertThat(statement("2026-11"))
                .contains("opening,101,101", "earned,100,200", "revalued,0,101", "closing,201,402");
    }

    private static Path edited() throws IOException {
        Path file = Fixtures.catalogue("programme.yml", "").resolve("programme.yml");
        return Files.writeString(
                        file, Files.readString(file).replace("mobile-net: {points: 10,", "mobile-net: {points: 20,"))
                .getParent();
    }

    private static Path changing(String month, String entries) throws IOException {
        return Feeds.file("programme.yml", "changes: [{from: " + month + ", " + entries + "}]")
                .getParent();
    }

    private int rateIn(String month) {
        return beans.getBean(Rulebook.class)
                .programmeIn(YearMonth.parse(month))
                .rates()
                .mobileNet()
                .points();
    }

    private List<Integer> scores() {
        return jdbc.sql("SELECT score FROM score ORDER BY month")
                .query(Integer.class)
                .list();
    }
}
