package hu.kapcsolat.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.support.Bundles;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Made;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Billing sends a bundle again with other members. Today is 10 December 2026. */
class FedListsTest extends EngineTest {
    private static final String ORDER = "b," + ANNA + ",magenta1,2018-07-01,";

    @ParameterizedTest
    @CsvSource({
        "2026-11-15, 2026-11-16, tv|net|tel|new, 1300.00, 1300.00",
        "2026-11-15, 2026-11-16, tv|net|tel|new|m, 1300.00, 1300.00",
        "2026-12-31, 2027-01-01, tv|net|tel|new, 1300.00, 1300.00",
        ", 2026-12-01, tv|net|tel|new, 1300.00, 1300.00",
        "2026-11-15, 2026-11-17, tv|net|tel|new, 650.00, 0.00"
    })
    void aNewMobileTakesOverWhenItIsNeededButNotAcrossAGap(
            String oldEnds, String newBegins, String list, String november, String january) {
        load(Bundles.magenta1(new Feeds().person(ANNA), ANNA, ""));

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
        load(Bundles.paletta(new Feeds().person(ANNA), ANNA, ""));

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
        load(Bundles.member(
                Bundles.magenta1(new Feeds().person(ANNA), ANNA, ""), ANNA, "tv2,tv,IPTV Szuper Családi HD,6000"));

        load(new Feeds().add("bundles", ORDER + "TV2|net|tel|m"));

        assertThat(Stream.of("tv", "tv2").map(tv -> bundleDiscount(tv, "2020-01")))
                .containsExactly("0.00", "1300.00");
    }

    @Test
    void aMobileThatWasListedByMistakeIsMendedFromTheOrderOn() {
        load(Bundles.member(
                Bundles.magenta1(new Feeds().person(ANNA, BEA), ANNA, ""), BEA, "beas,mobile,Mobil S,3000"));
        load(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-02,tv|net|tel|beas"));
        assertThat(bundleDiscount("tv", "2020-01")).isEqualTo("0.00");

        load(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-02,tv|net|tel|m"));

        assertThat(bundleDiscount("tv", "2020-01")).isEqualTo("1300.00");
    }

    @Test
    void aNumberThatALaterListAddsToAGroupIsJudgedOnThatDay() {
        Feeds feeds = new Feeds().person(ANNA, BEA).add("customers", "300000001,business,Minta Kft.");
        Bundles.member(feeds, "300000001", "firm,mobile,Mobil S,1");
        Stream.of("a,mobile,Mobil S,1", "b,mobile,Mobil S,1", "c,mobile,Mobil S,1", "home,phone,Hoppá,1")
                .forEach(row -> Bundles.member(feeds, ANNA, row));
        load(Bundles.member(feeds, BEA, "owing,mobile,Mobil S,1")
                .add("holds", "owing,over_limit,2026-11-01")
                .add("bundles", "g," + ANNA + ",family,2014-01-01,a|b"));

        load(new Feeds().add("bundles", "g," + ANNA + ",family,2014-01-01,a|b|c|home|owing|firm"));

        Bundle group = bundle("g");
        assertThat(Stream.of("2026-12-09", "2026-12-10")
                        .map(day -> group.on(Made.day(day)).assessment().contracts().stream()
                                .map(Contract::id)
                                .toList()))
                .containsExactly(List.of("a", "b"), List.of("a", "b", "c"));
    }

    private Bundle bundle(String id) {
        return beans.getBean(Pricings.class)
                .of(beans.getBean(Portfolios.class).householdOf(ANNA))
                .bundle(id)
                .orElseThrow();
    }
}
