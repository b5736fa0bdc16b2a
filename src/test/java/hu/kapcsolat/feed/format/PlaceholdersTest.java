package hu.kapcsolat.feed.format;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only stands in for a missing value proves nothing. */
class PlaceholdersTest extends EngineTest {

    @ParameterizedTest
    @CsvSource({
        "1900-01-01,, true",
        "01.01.1900,, true",
        "0000-00-00,, true",
        "9999-12-31,, true",
        ",00000000-0-00, true",
        ",nincs, true",
        "1980-01-01,, false",
        ",01-09-123456, false"
    })
    void namesakesAreNotJoinedByOne(String born, String company, boolean waits) {
        String same =
                ",individual,Példa László," + requireNonNullElse(born, "") + ",,," + requireNonNullElse(company, "");
        load(new Feeds()
                .add("customers", ANNA + same, BEA + same)
                .sim("m", ANNA)
                .charges("m", "2026-10", "2026-10", 0)
                .add("registrations", ANNA + "," + BEA + ",2026-10-01"));

        close("2026-10");

        assertThat(beans.getBean(CustomerRepository.class)
                        .get(new CustomerId(BEA))
                        .isUnified())
                .isNotEqualTo(waits);
        assertThat(beans.getBean(RegistrationRepository.class).countWaiting()).isEqualTo(waits ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9999-12-31", "1900-01-01 00:00:00", "2999. december 31."})
    void aBillIsNotPaidOnOneAndAStrictImportPasses(String paidOn) {
        load(
                new ImportOptions(false, true, false, false),
                new Feeds()
                        .person(ANNA)
                        .add("contracts", "m," + ANNA + ",mobile,2020-01-10," + paidOn)
                        .add("charges", "2026-10,m,5000,0,6350,I10,2026-11-15,," + paidOn)
                        .write());

        assertThat(signedIn(ANNA).get("/bills").text()).contains("Overdue").doesNotContain("Paid on");
        assertThat(said).anyMatch(line -> line.contains("paid_on") && line.contains("placeholder"));
    }

    @Test
    void noCodeGoesToOneAndNoYearsAreCountedFromOne() {
        load(new Feeds()
                .add("customers", ANNA + ",individual,Minta Anna,,nincs@nincs.example,,,+36 30 000 0000")
                .add("contracts", "m," + ANNA + ",mobile,1900-01-01"));

        stranger().post("/reset", "customerId", ANNA);

        assertThat(mail()).isEmpty();
        assertThat(notices()).singleElement().asString().contains("activated_on", "placeholder");
        assertThat(everyRow().get("contract").get(0).get("activated_on")).isNull();
    }

    @Test
    void oneIsRefusedWhereARealDateIsNeededButCanMeanSinceAlways() {
        load(new Feeds().person(ANNA).sim("m", ANNA).add("plans", "m,1900-01-01,Mobil S 2017,3100"));

        assertThatThrownBy(() -> load(new Feeds().add("points", ANNA + ",m,9999-12-31,100")))
                .hasMessageContainingAll("credited_on", "placeholder");
    }
}
