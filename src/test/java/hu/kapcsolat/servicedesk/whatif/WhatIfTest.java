package hu.kapcsolat.servicedesk.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WhatIfTest extends EngineTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 10);

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPreviewEqualsWhatHappensAfterTheChangeIsImported(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Feeds feeds = new Feeds().person(ANNA);
        load(random.nextBoolean() ? BundleFeeds.magenta1(feeds, ANNA, "") : BundleFeeds.paletta(feeds, ANNA, ""));
        Portfolio before = household();
        Contract contract = before.contracts().get(random.nextInt(4));
        LocalDate from = TODAY.plusDays(random.nextInt(60));
        LocalDate through = from.plusDays(random.nextInt(90));
        List<String> plans = beans.getBean(BundleCatalogue.class).plansOf(contract.service());
        String plan = plans.get(random.nextInt(plans.size()));
        int fee = random.nextInt(9000);
        int kind = random.nextInt(3);
        ContractScenario scenario = List.of(
                        new ContractScenario.Cancel(from),
                        new ContractScenario.Suspend(from, through),
                        new ContractScenario.ChangePlan(from, plan, new BigDecimal(fee)))
                .get(kind);

        PricingImpact preview = beans.getBean(WhatIfService.class)
                .of(before, contract, scenario)
                .impact();
        load(new Feeds()
                .add(
                        List.of("contracts", "holds", "plans").get(kind),
                        contract.id()
                                + List.of(
                                                "," + ANNA + "," + contract.service() + ",2012-01-01,"
                                                        + from.minusDays(1),
                                                ",suspended," + from + "," + through,
                                                "," + from + "," + plan + "," + fee)
                                        .get(kind)));

        assertThat(preview.totals())
                .hasSizeGreaterThan(1)
                .allSatisfy(total -> assertThat(total.after()).isEqualByComparingTo(exportedTotal(total.month())));
        assertThat(preview.newStates().stream().map(turn -> List.of(turn.day(), turn.state())))
                .containsExactlyElementsOf(
                        beans.getBean(PricingLoader.class).of(household()).bundles().get(0).history().stream()
                                .skip(1)
                                .map(phase -> List.of(phase.from(), phase.state()))
                                .toList());
    }

    @ParameterizedTest
    @CsvSource({"2027-02-13, false", "2027-02-14, true"})
    void theWarningOfAForfeitComesExactlyWhenTheCloseWouldForfeit(String through, boolean forfeits) {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 700)
                .sim("other", ANNA)
                .charges("other", "2027-02", "2027-02", 0));

        String preview = signedIn(ANNA)
                .get("/bundles/what-if?change=SUSPEND&from=2027-01-01&through=" + through)
                .text("#preview");
        load(new Feeds().add("holds", "m,suspended,2027-01-01," + through));
        clock.setDay("2027-03-01");
        close("2027-02");

        assertThat(preview.contains("now 700 points, would be lost after 28 February 2027"))
                .isEqualTo(forfeits);
        assertThat(balance(ANNA, "m")).isEqualTo(forfeits ? 0 : 700);
    }

    @Test
    void aCheaperPlanShowsItsLowerScoreAndTheLevelAtRisk() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .add("plans", "m,2026-01-01,Mobil M 2017,6350")
                .charges("m", "2026-11", "2026-11", 5000));
        close("2026-11");

        assertThat(signedIn(ANNA)
                        .get("/bundles/what-if?change=MOVE&plan=Mobil%20S%202017&fee=2%20540")
                        .text("#preview"))
                .contains(
                        "Jan 2027 6,350 Ft 2,540 Ft −3,810 Ft",
                        "about 45 in January 2027, instead of 105",
                        "would not keep Gold");
    }

    @Test
    void aSuspensionIsPreviewedByTheRulesOfTheRequest() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).add("plans", "m,2026-01-01,Mobil M 2017,6350"));
        Visitor anna = signedIn(ANNA);
        String from = "/bundles/what-if?change=SUSPEND&from=2027-01-01&through=";

        assertThat(anna.get(from + "2027-01-06").problems()).contains("7 days to 6 months");
        assertThat(anna.get(from + "2027-06-29").text("#preview")).contains("Jul 2027 6,350 Ft 6,350 Ft");
        assertThat(anna.get(from + "2027-06-30").text("#preview")).contains("Jul 2027 6,350 Ft 0 Ft");
    }

    @Test
    void aDateInThePastIsAnErrorOnItsField() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));

        assertThat(signedIn(ANNA).get("/bundles/what-if?from=2026-12-09").problems())
                .isEqualTo("Enter a date from 10 December 2026 to 10 December 2027");
    }

    private Portfolio household() {
        return beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(ANNA));
    }

    private BigDecimal exportedTotal(YearMonth month) {
        return discounts(month.toString()).stream()
                .skip(1)
                .map(row -> ContractFee.whole(new BigDecimal(row.split(",", -1)[6])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
