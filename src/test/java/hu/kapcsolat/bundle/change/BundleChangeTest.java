package hu.kapcsolat.bundle.change;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundleChangeTest extends EngineTest {
    private static final String CANCEL = "/bundles/change?bundle=b&action=CANCEL";
    private static final String NAME_SPARE = "/bundles/change?bundle=b&action=PRIMARY&contract=spare&replaces=m";

    @Test
    void magenta1IsCancelledAtOnceAndStaysSoUntilTheFeedBringsANewEnd() {
        startWith(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));
        Visitor anna = signedIn(ANNA);
        assertThat(anna.get(CANCEL).text("#impact"))
                .contains("ends for good from 10 December 2026", "Becomes chargeable");

        Visitor.Answer receipt = anna.get(anna.confirm(CANCEL).location());
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));

        assertThat(receipt.text("#outcome")).isEqualTo("Magenta1 has been cancelled, with immediate effect.");
        assertThat(anna.get("/").text("#news")).contains("Magenta1 has been cancelled");
        assertThat(mail()).singleElement().extracting(Outbox.Letter::subject).isEqualTo("Your Magenta1 has changed");
        assertThat(tvDiscount("2026-12")).isEqualTo("377.42");
        load(new Feeds().add("bundles", BundleFeeds.order(ANNA, "", "magenta1", "2018-07-01") + ",2026-12-31"));
        assertThat(tvDiscount("2026-12")).isEqualTo("1300.00");
    }

    @Test
    void palettaIsCancelledByAnyMemberWithEightDaysNoticeAndAllAreTold() {
        startWith(BundleFeeds.paletta(new Feeds().person(ANNA, BEA), ANNA, ""));
        load(new Feeds().add("contracts", "m," + BEA + ",mobile,2012-01-01"));
        Visitor bea = signedIn(BEA);
        assertThat(bea.get("/bundles").text("#fees")).as("the holder's fees").doesNotContain("IPTV");

        bea.confirm(CANCEL);
        assertThat(mail())
                .extracting(Outbox.Letter::subject)
                .containsExactlyInAnyOrder("Your Paletta M 100 has changed", "Változás történt: Paletta M 100");
        assertThat(tvDiscount("2026-12")).isEqualTo("975.48");

        clock.setDay("2026-12-19");
        beans.getBean(BundleWatcher.class).checkDue();
        beans.getBean(BundleWatcher.class).checkDue();
        assertThat(mail()).hasSize(4);
        assertThat(signedIn(BEA).get("/").text("#news")).contains("has ended");
    }

    @Test
    void aNewPrimaryMobileCarriesTheBundleOnAndThePastStands() {
        startWith(BundleFeeds.member(
                BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""), ANNA, "spare,mobile,Mobil S,3000"));
        load(new Feeds().add("contracts", "spare," + ANNA + ",mobile,2026-12-01"));

        signedIn(ANNA).confirm(NAME_SPARE);
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,2026-12-10"));
        assertThat(Stream.of("2026-11", "2027-01").map(this::tvDiscount)).containsOnly("1300.00");

        load(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-01,tv|net|tel|spare"));
        assertThat(Stream.of("2026-11", "2027-01").map(this::tvDiscount))
                .as("after billing echoes it")
                .containsOnly("1300.00");
        force(new Feeds().add("bundles", "b," + ANNA + ",magenta1,2018-07-01,tv|net|tel|m"));
        assertThat(Stream.of("2026-11", "2027-01").map(this::tvDiscount))
                .as("after billing overrules it")
                .containsExactly("1300.00", "0.00");
    }

    @Test
    void aMobileThatTheEditionDoesNotAllowCannotBeNamed() {
        startWith(BundleFeeds.member(
                BundleFeeds.paletta(new Feeds().person(ANNA), ANNA, ""), ANNA, "spare,mobile,Mobil S,3000"));
        Visitor anna = signedIn(ANNA);

        assertThat(anna.get(NAME_SPARE).text("#objection"))
                .isEqualTo(
                        "Mobile spare is on Mobil S. The bundle needs this: A mobile on Paletta 100 or Domino Paletta 100.");
        assertThat(anna.get("/bundles").text(".way.refused"))
                .contains("Use Mobile spare", "Paletta 100 or Domino Paletta 100");
        assertThat(anna.get("/bundles").page().select("a[href*=PRIMARY]")).isEmpty();
        assertThat(anna.post(NAME_SPARE).status()).isEqualTo(422);
    }

    @Test
    void aFeedThatEndsABundleTellsItsHolderOnceAndAFirstImportTellsNobody() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, ""));
        assertThat(mail()).isEmpty();

        load(new Feeds().add("plans", "tel,2026-12-01,Alap,1"));
        load(new Feeds().add("plans", "tel,2026-12-01,Alap,2"));

        assertThat(mail())
                .singleElement()
                .extracting(Outbox.Letter::body)
                .asString()
                .contains("Magenta1: a kedvezménycsomag megszűnt");
    }

    private String tvDiscount(String month) {
        return bundleDiscount("tv", month);
    }

    @Test
    void swappingOneOfTwoMobilesTellsBillingNothingOfTheOther() {
        Feeds feeds = new Feeds()
                .person(ANNA)
                .add("registrations", ANNA + ",,2018-01-01")
                .add("bundles", "b," + ANNA + ",magenta1-all-in,2018-02-01,tv|net|tel|m|kept");
        Stream.of(
                        "tv,tv,IPTV Szuper Családi HD,Moziklub",
                        "net,internet,Otthoni Internet 2000,",
                        "tel,phone,Hoppá Plusz,",
                        "m,mobile,Mobil Korlátlan 2017,Net Korlátlan|All-in Extra",
                        "kept,mobile,Mobil Korlátlan 2017,Net Korlátlan|All-in Extra",
                        "spare,mobile,Mobil Korlátlan 2017,Net Korlátlan|All-in Extra")
                .map(row -> row.split(",", -1))
                .forEach(row -> feeds.add("contracts", row[0] + "," + ANNA + "," + row[1] + ",2012-01-01")
                        .add("plans", row[0] + ",2012-01-01," + row[2] + ",9000," + row[3]));
        startWith(feeds);

        signedIn(ANNA).confirm(NAME_SPARE);

        assertThat(rows(csv -> beans.getBean(BundleChangesExport.class).writeTo(csv, 0)))
                .map(row -> row.split(",", -1))
                .map(cells -> cells[5] + " " + cells[7])
                .containsExactly("action contract_id", "leave m", "join spare");
    }
}
