package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Anna has Magenta1 on tv, net, tel and m. Today is Thursday, 10 December 2026. */
abstract class ContractRequestTest extends ServiceDeskTest {
    @BeforeEach
    void aHouseholdWithMagenta1() {
        startWith(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, "")
                .add("levels", ANNA + ",m,gold,2026-01-01")
                .add("points", ANNA + ",m,2026-01-01,100"));
    }

    String line(String contract) {
        return signedIn(ANNA).get("/services/" + contract).text("main");
    }

    static Feeds tvPlan(String termEnd) {
        return new Feeds().add("plans", "tv,2012-01-01,IPTV Szuper Családi HD,6000,,," + termEnd);
    }

    /** Returns the types of request that the contract's page links to. */
    List<String> offered(String contract) {
        String prefix = "/services/" + contract + "/";
        return signedIn(ANNA).get("/services/" + contract).page().select("main a").eachAttr("href").stream()
                .filter(link -> link.startsWith(prefix))
                .map(link -> link.substring(prefix.length()))
                .toList();
    }
}
