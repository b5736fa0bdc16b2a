package hu.kapcsolat.feed.applying;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which contracts a bundle is judged on, as feeds and registrations come and go. */
class BundleMembersFeedTest extends EngineTest {
    @Test
    void unifyingLaterDoesNotRewriteWhichMobileAnOldBundleHad() {
        load(unnamedMagenta1(BEA).person(ANNA).add("contracts", "other," + ANNA + ",mobile,2012-01-01"));
        List<String> before = discounts("2020-01");
        load(new Feeds().add("registrations", BEA + "," + ANNA + ",2026-12-01"));
        assertThat(discounts("2020-01")).isEqualTo(before).anyMatch(row -> row.contains("1300.00"));
    }

    @ParameterizedTest
    @CsvSource({"2017-12-01, WAITING", "2017-01-01, ACTIVE"})
    void theBoxVariantsNumberIsNotNewIfAnotherCustomerHadItLately(String usedUntil, BundleState expected) {
        Feeds feeds = new Feeds().person(ANNA, BEA);
        Stream.of("tv,tv,IPTV Szuper Családi HD,6000", "net,internet,Otthoni Internet 100,8000")
                .forEach(row -> BundleFeeds.member(feeds, ANNA, row));
        load(feeds.add(
                        "contracts",
                        "m," + ANNA + ",mobile,2017-12-15,,,,06300000001",
                        "old," + BEA + ",prepaid,2012-01-01," + usedUntil + ",,,06300000001")
                .add(
                        "plans",
                        "m,2017-12-15,Mobil M 2017,8000,Net 4GB 2017,,2019-12-31",
                        "tv,2013-01-01,IPTV Szuper Családi HD,6000,hdd-box")
                .add("registrations", ANNA + ",,2017-01-01")
                .add("bundles", "b," + ANNA + ",magenta1-box,2017-12-15,tv|net|m"));

        Pricing pricing = beans.getBean(PricingLoader.class)
                .of(beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(ANNA)));

        assertThat(pricing.bundle("b")
                        .orElseThrow()
                        .on(Fixtures.day("2026-12-10"))
                        .state())
                .isEqualTo(expected);
    }

    @Test
    void membersAreToldWhenAnUnnamedMobileOnAnotherIdEnds() {
        load(unnamedMagenta1(ANNA).person(ANNA_TOO));
        load(new Feeds()
                .add("contracts", "m," + ANNA_TOO + ",mobile,2012-01-01")
                .add("registrations", ANNA + "," + ANNA_TOO + ",2018-07-01"));
        load(new Feeds().add("contracts", "m," + ANNA_TOO + ",mobile,2012-01-01,2026-12-01"));
        assertThat(signedIn(ANNA).get("/").text("#news")).contains("Magenta1", "ended");
    }

    @Test
    void palettaOutlivesAChangeOfItsMobilesOwner() {
        load(BundleFeeds.paletta(new Feeds().person(ANNA, BEA), ANNA, ""));
        load(new Feeds()
                .add(
                        "contracts",
                        "m," + ANNA + ",mobile,2012-01-01,2026-05-31,,,06300000001",
                        "next," + BEA + ",mobile,2026-06-01,,,,06300000001")
                .add("plans", "next,2026-06-01,Paletta 100,3000")
                .add("bundles", BundleFeeds.order(ANNA, "", "paletta-m100", "2014-01-01") + "|next"));
        assertThat(List.of(discounts("2026-05"), discounts("2026-06")))
                .allMatch(rows -> rows.toString().contains("1680.00"));
    }

    @Test
    void anEndDateInTheYear9999IsNoEnd() {
        load(BundleFeeds.paletta(new Feeds().person(ANNA), ANNA, ""));
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,9999-12-31"));
        assertThat(signedIn(ANNA).get("/").text("#glance-bundle")).contains("Active");
    }

    @Test
    void unifyingWarnsThatASecondMagenta1WouldEnd() {
        load(BundleFeeds.magenta1(BundleFeeds.magenta1(new Feeds().person(ANNA, ANNA_TOO), ANNA, "a"), ANNA_TOO, "b"));
        givePassword(ANNA_TOO);
        Visitor anna = signedIn(ANNA);
        anna.post("/unify", "customerId", ANNA_TOO, "password", Visitor.PASSWORD);
        assertThat(anna.get("/unify/review").text("main .notice")).contains("ends for good");
    }

    private Feeds unnamedMagenta1(String id) {
        load(BundleFeeds.magenta1(new Feeds().person(id), id, ""));
        return new Feeds().add("bundles", "b," + id + ",magenta1,2018-07-01");
    }
}
