package hu.kapcsolat.bundle.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Magenta1PlaceAndHolderTest extends EngineTest {
    @ParameterizedTest
    @CsvSource({"Fő utca 1., false", "FŐ  UTCA 1, false", "'', false", "Nyaraló sor 9., true"})
    void aPhoneRulesTheDuoOutOnlyAtItsOwnAddress(String phonesAddress, boolean active) {
        load(new Feeds()
                .person(ANNA)
                .add(
                        "contracts",
                        placed("tv", "tv", "Fő utca 1."),
                        placed("net", "internet", "Fő utca 1."),
                        placed("tel", "phone", phonesAddress),
                        placed("m", "mobile", ""))
                .add(
                        "plans",
                        "tv,2012-01-01,IPTV Szuper Családi HD,6000",
                        "net,2012-01-01,Otthoni Internet 100,8000",
                        "tel,2012-01-01,Hoppá,2000",
                        "m,2012-01-01,Mobil M 2017,8000,Net 6GB 2017")
                .add("registrations", ANNA + ",,2018-07-01")
                .add("bundles", "b," + ANNA + ",magenta1-duo,2018-07-01,tv|net|m"));

        assertThat(signedIn(ANNA).get("/bundles").text().contains("Magenta1 Duo Active"))
                .isEqualTo(active);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theNewHolderOfItsContractsCanRestartItInItsOldEdition(boolean transferred) {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA, BEA), ANNA, ""));
        String before = bundleDiscount("tv", "2026-08");
        Feeds handover = new Feeds()
                .add("registrations", BEA + ",,2026-09-01")
                .add("bundles", BundleFeeds.order(BEA, "new-", "magenta1", "2026-09-01"));
        for (String line : List.of(
                "tv,tv,IPTV Szuper Családi HD,6000",
                "net,internet,Otthoni Internet 100,8000",
                "tel,phone,Hoppá Plusz,3000",
                "m,mobile,Mobil M 2017,8000")) {
            Object[] parts = line.split(",", -1);
            handover.add(
                            "contracts",
                            ("%1$s," + ANNA + ",%2$s,2012-01-01,2026-08-31").formatted(parts),
                            ("new-%1$s," + BEA + ",%2$s,2026-09-01,,,,,,,,," + (transferred ? "%1$s" : ""))
                                    .formatted(parts))
                    .add("plans", "new-%1$s,2026-09-01,%3$s,%4$s".formatted(parts));
        }
        load(handover);

        assertThat(new BigDecimal(before)).isPositive();
        assertThat(bundleDiscount("new-tv", "2026-11").equals(before)).isEqualTo(transferred);
    }

    private static String placed(String id, String service, String address) {
        return String.join(",", id, ANNA, service, "2012-01-01,,,,,,,", address);
    }
}
