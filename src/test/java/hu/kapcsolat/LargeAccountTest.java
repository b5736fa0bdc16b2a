package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A business with many SIMs gets totals, a search and a page at a time. */
class LargeAccountTest extends EngineTest {
    private static final int SIMS = 300;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noPageListsThemAllAndEachCanBeFound(boolean unified) {
        Feeds feeds = new Feeds().add("customers", ANNA + ",business,Kitalált Kft.,,ceg@example.org,,01-09-123456");
        for (int n = 0; n < SIMS; n++) {
            feeds.add("contracts", "s%d,%s,mobile,2026-01-01,,,,+3630555%04d".formatted(n, ANNA, n))
                    .add("plans", "s%d,2026-01-01,Mobil S 2017,3000".formatted(n))
                    .add("levels", "%s,s%d,gold,2026-01-01".formatted(ANNA, n))
                    .add("charges", "2026-11,s%d,1000,,1270,,2026-12-05".formatted(n));
        }
        startWith(unified ? feeds.add("registrations", ANNA + ",,2026-01-01") : feeds);
        close("2026-11");
        Visitor company = signedIn(ANNA);

        assertThat(company.get("/bills").text("#debt .figure")).isEqualTo("381,000 Ft");
        for (String path : List.of(
                "/", "/bills", "/services", "/bundles", "/account/privacy", "/cards", "/staff/customers/" + ANNA)) {
            Visitor reader = path.startsWith("/staff") ? staff(StaffRole.AGENT) : company;
            assertThat(reader.get(path).body().length()).as(path).isLessThan(100_000);
            if (!unified || !path.equals("/cards")) {
                assertThat(reader.get(path).page().select("a[rel=next]"))
                        .as(path)
                        .isNotEmpty();
                assertThat(reader.get(path + "?find=06305550287").text("main"))
                        .as(path)
                        .contains("555 0287");
            }
        }
    }
}
