package hu.kapcsolat.bundle.status;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import org.junit.jupiter.api.Test;

class MultiServicePanelTest extends EngineTest {
    @Test
    void theSavingStandsOnThePanelOfTheIdThatGetsIt() {
        Feeds feeds = new Feeds()
                .person(ANNA, ANNA_TOO)
                .add(
                        "bundles",
                        "a," + ANNA + ",multi-service,2015-01-01",
                        "b," + ANNA_TOO + ",multi-service,2015-01-01");
        BundleFeeds.member(feeds, ANNA, "tel,phone,Hoppá Plusz,3000");
        BundleFeeds.member(feeds, ANNA_TOO, "tv,tv,IPTV Szuper Családi HD,6000");
        BundleFeeds.member(feeds, ANNA_TOO, "net,internet,Otthoni Internet 100,8000");
        load(feeds.add("registrations", ANNA + "," + ANNA_TOO + ",2020-01-01")
                .charges("tv", "2026-11", "2026-11", 5000));
        close("2026-11");

        Visitor.Answer page = signedIn(ANNA).get("/bundles");

        assertThat(page.text("section:has(.tag.active) .figure")).startsWith("2,800 Ft");
        assertThat(page.text("section:has(.tag.waiting)")).isNotEmpty().doesNotContain("saved");
    }
}
