package hu.kapcsolat.bundle.eligibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Billing sends a bundle again with other members. Today is 10 December 2026. */
class MembershipReconcilerTest extends EngineTest {
    private static final String ORDER = "b," + ANNA + ",magenta1,2018-07-01,";
    private static final String GROUP = "g," + ANNA + ",family,2014-01-01,";

    @ParameterizedTest
    @CsvSource({
        "2026-11-15, 2026-11-16, tv|net|tel|new, 1300.00, 1300.00",
        "2026-11-15, 2026-11-16, tv|net|tel|new|m, 1300.00, 1300.00",
        "2026-11-15, 2026-11-16, tv|net|tel|m|new, 650.00, 0.00",
        "2026-12-31, 2027-01-01, tv|net|tel|new, 1300.00, 1300.00",
        ", 2026-12-01, tv|net|tel|new, 1300.00, 1300.00",
        "2026-11-15, 2026-11-17, tv|net|tel|new, 650.00, 0.00"
    })
    void aNewMobileTakesOverWhenItIsNeededButNotAcrossAGap(
            String oldEnds, String newBegins, String list, String november, String january) {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));

        load(new Feeds()
                .add(
                        "contracts",
                        "m," + ANNA + ",mobile,2012-01-01," + Objects.toString(oldEnds, ""),
                        "new," + ANNA + ",mobile," + newBegins)
                .add("bundles", ORDER + list));

        assertThat(Stream.of("2020-01", "2026-11", "2027-01").map(month -> bundleDiscount("tv", month)))
                .containsExactly("1300.00", november, january);
    }

    @Test
    void palettasLostMobileIsReplacedWithinItsGraceThoughTheFeedComesLater() {
        load(BundleFeeds.paletta(new Feeds().person(ANNA), ANNA, ""));

        load(new Feeds()
                .add("holds", "m,suspended,2026-11-01,,lost")
                .add("contracts", "new," + ANNA + ",mobile,2026-11-10")
                .add("plans", "new,2026-11-10,Paletta 100,3000")
                .add("bundles", "b," + ANNA + ",paletta-m100,2014-01-01,tv|net|tel|new"));

        assertThat(Stream.of("2020-01", "2026-11", "2027-01").map(month -> bundleDiscount("tv", month)))
                .containsOnly("1680.00");
    }

    @Test
    void aListThatDropsARunningHomeServiceMendsThePastToo() {
        load(BundleFeeds.member(
                BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""), ANNA, "tv2,tv,IPTV Szuper Családi HD,6000"));

        load(new Feeds().add("bundles", ORDER + "TV2|net|tel|m"));

        assertThat(Stream.of("tv", "tv2").map(tv -> bundleDiscount(tv, "2020-01")))
                .containsExactly("0.00", "1300.00");
    }

    @Test
    void aMobileThatWasListedByMistakeIsMendedFromTheOrderOn() {
        load(BundleFeeds.member(
                BundleFeeds.magenta1(new Feeds().person(ANNA, BEA), ANNA, ""), BEA, "beas,mobile,Mobil S,3000"));
        load(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-02,tv|net|tel|beas"));
        assertThat(bundleDiscount("tv", "2020-01")).isEqualTo("0.00");

        load(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-02,tv|net|tel|m"));

        assertThat(bundleDiscount("tv", "2020-01")).isEqualTo("1300.00");
    }

    @Test
    void aNumberThatALaterListAddsToAGroupIsJudgedOnThatDay() {
        Feeds feeds = new Feeds().person(ANNA, BEA).add("customers", "300000001,business,Minta Kft.");
        BundleFeeds.member(feeds, "300000001", "firm,mobile,Mobil S,1");
        Stream.of("a,mobile,Mobil S,1", "b,mobile,Mobil S,1", "c,mobile,Mobil S,1", "home,phone,Hoppá,1")
                .forEach(row -> BundleFeeds.member(feeds, ANNA, row));
        load(BundleFeeds.member(feeds, BEA, "owing,mobile,Mobil S,1")
                .add("holds", "owing,over_limit,2026-11-01")
                .add("bundles", "g," + ANNA + ",family,2014-01-01,a|b"));

        load(new Feeds().add("bundles", "g," + ANNA + ",family,2014-01-01,a|b|c|home|owing|firm"));

        assertThat(Stream.of("2026-12-09", "2026-12-10").map(day -> seated("g", day)))
                .containsExactly("ACTIVE a b", "ACTIVE a b c");
    }

    @ParameterizedTest
    @CsvSource({"b|p, b p", "c|p, c p"})
    void aFormerMemberSponsorsNobody(String newList, String members) {
        load(BundleFeeds.member(mobiles("a", "b", "c"), ANNA, "p,prepaid,Domino Fix,0")
                .add("bundles", GROUP + "a|b"));

        load(new Feeds().add("bundles", GROUP + newList));

        assertThat(seated("g", "2026-12-10")).isEqualTo("ACTIVE " + members);
    }

    @Test
    void aNumberThatFillsInJoinsOnlyOnce() {
        load(mobiles("a", "b", "c").add("bundles", GROUP + "a|b"));

        load(new Feeds()
                .add("contracts", "b," + ANNA + ",mobile,2012-01-01,2026-10-31")
                .add("holds", "c,overdue,2026-11-20,2026-11-25", "c,overdue,2026-12-10")
                .add("bundles", GROUP + "a|c"));

        assertThat(Stream.of("2026-11-01", "2026-11-20", "2026-12-10").map(day -> seated("g", day)))
                .containsOnly("ACTIVE a c");
    }

    @Test
    void aNumberThatLeftDoesNotWaitForALaterListsNewcomer() {
        String numbered = "b," + ANNA + ",mobile,2012-01-01,,,,0630000000";
        load(mobiles("a").add("contracts", numbered + 1).add("bundles", GROUP + "a|b"));
        load(new Feeds().add("contracts", numbered + 2));
        clock.setDay("2026-12-15");

        load(new Feeds().add("contracts", "c," + ANNA + ",mobile,2026-12-15").add("bundles", GROUP + "a|c"));

        assertThat(Stream.of("2026-12-09", "2026-12-15").map(day -> seated("g", day)))
                .containsExactly("ACTIVE a b", "ENDED a");
    }

    @Test
    void aListThatIsReplacedBeforeItsMobileIsActivatedCostsNothing() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));
        load(new Feeds()
                .add(
                        "contracts",
                        "m," + ANNA + ",mobile,2012-01-01,2026-12-31",
                        "n1," + ANNA + ",mobile,2027-01-01",
                        "n2," + ANNA + ",mobile,2027-01-01")
                .add("bundles", ORDER + "tv|net|tel|n1"));
        clock.setDay("2026-12-15");

        load(new Feeds().add("bundles", ORDER + "tv|net|tel|n2"));

        assertThat(Stream.of("2026-12-31", "2027-01-01").map(day -> seated("b", day)))
                .containsExactly("ACTIVE m net tel tv", "ACTIVE n2 net tel tv");
    }

    @Test
    void oneListMayBringChangesOfSeveralDays() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));

        load(newTv("2026-11-30", "2026-12-01", "")
                .add("contracts", "m," + ANNA + ",mobile,2012-01-01,2026-11-15", "n," + ANNA + ",mobile,2026-11-16")
                .add("bundles", ORDER + "tv2|net|tel|n"));

        assertThat(Stream.of("2026-11-15", "2026-11-16", "2026-12-01").map(day -> seated("b", day)))
                .containsExactly("ACTIVE m net tel tv", "ACTIVE n net tel tv", "ACTIVE n net tel tv2");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-31, 2027-01-01, 2026-12-05, 1300.00, 1300.00",
        "2026-12-31, 2027-01-01, '', 1300.00, 1300.00",
        "2026-12-31, 2027-01-02, 2026-12-05, 1300.00, 0.00",
        "2026-12-05, 2026-12-08, 2026-11-01, 209.68, 0.00",
        "2026-12-05, 2026-12-08, '', 209.68, 0.00"
    })
    void anOldTvServesUntilTheNewOneIsInstalledButNotAcrossAGap(
            String oldEnds, String newBegins, String newOrdered, String oldInDecember, String newInFebruary) {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));

        load(newTv(oldEnds, newBegins, newOrdered).add("bundles", ORDER + "tv2|net|tel|m"));

        assertThat(List.of(bundleDiscount("tv", "2026-12"), bundleDiscount("tv2", "2027-02")))
                .containsExactly(oldInDecember, newInFebruary);
    }

    @Test
    void anOldMemberThatNoLongerFitsDoesNotStandInTheWayOfAnAwaitedOne() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));

        load(newTv("2026-12-31", "2027-01-01", "2026-12-05")
                .add("plans", "tv,2026-12-20,IPTV Alap,2000")
                .add("bundles", ORDER + "tv2|net|tel|m"));

        assertThat(Stream.of("2026-12-19", "2026-12-20", "2027-01-01").map(day -> seated("b", day)))
                .containsExactly("ACTIVE m net tel tv", "PENDING m net tel tv2", "ACTIVE m net tel tv2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-11-16", ""})
    void aTvThatWasNeverInstalledGivesWayToTheOneOrderedInItsPlace(String ordered) {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));
        load(new Feeds().add("contracts", "tv," + ANNA + ",tv,,,,,,2012-01-01"));

        load(new Feeds()
                .add(
                        "contracts",
                        "tv," + ANNA + ",tv,,2026-11-15,,,,2012-01-01",
                        "tv2," + ANNA + ",tv,2027-01-01,,,,," + ordered)
                .add("plans", "tv2,2027-01-01,IPTV Szuper Családi HD,6000")
                .add("bundles", ORDER + "tv2|net|tel|m"));

        assertThat(Stream.of("2026-11-15", "2026-11-16", "2026-12-10", "2027-01-01")
                        .map(day -> seated("b", day)))
                .containsExactly(
                        "PENDING m net tel tv",
                        "PENDING m net tel tv2",
                        "PENDING m net tel tv2",
                        "ACTIVE m net tel tv2");
    }

    @Test
    void anotherPrimaryMobileLeavesThePastAlone() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, "")
                .add("contracts", "m2," + ANNA + ",mobile,2024-01-01"));
        load(new Feeds().add("bundles", ORDER + "tv|net|tel|m|m2"));
        clock.setDay("2026-12-15");

        load(new Feeds().add("bundles", ORDER + "tv|net|tel|m2|m"));

        assertThat(Stream.of("2020-01-01", "2026-12-14", "2026-12-15").map(day -> seated("b", day)))
                .containsExactly("ACTIVE m net tel tv", "ACTIVE m net tel tv", "ACTIVE m2 net tel tv");
    }

    private static Feeds mobiles(String... ids) {
        Feeds feeds = new Feeds().person(ANNA);
        Stream.of(ids).forEach(id -> BundleFeeds.member(feeds, ANNA, id + ",mobile,Mobil S,1"));
        return feeds;
    }

    private static Feeds newTv(String oldEnds, String newBegins, String newOrdered) {
        return new Feeds()
                .add(
                        "contracts",
                        "tv," + ANNA + ",tv,2012-01-01," + oldEnds,
                        "tv2," + ANNA + ",tv," + newBegins + ",,,,," + newOrdered)
                .add("plans", "tv2," + newBegins + ",IPTV Szuper Családi HD,6000");
    }

    private String seated(String bundleId, String day) {
        Bundle.Phase phase = bundle(bundleId).on(Fixtures.day(day));
        return phase.assessment().contracts().stream()
                .map(contract -> contract.id().value())
                .sorted()
                .collect(joining(" ", phase.state() + " ", ""));
    }

    private Bundle bundle(String id) {
        return beans.getBean(PricingLoader.class)
                .of(beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(ANNA)))
                .bundle(id)
                .orElseThrow();
    }
}
