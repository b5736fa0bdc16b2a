package hu.kapcsolat.customer.offering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.mock.env.MockEnvironment;

class OfferingTest extends ServiceDeskTest {
    private static Offering with(String property, String value) {
        return Binder.get(new MockEnvironment().withProperty(property, value))
                .bindOrCreate("kapcsolat", Offering.class);
    }

    @Test
    void byDefaultPenaltiesRunOnHomeServicesOnly() {
        assertThat(Stream.of(ServiceType.values())
                        .filter(service -> with("other", "").paysPenalties("fault", service)))
                .containsExactlyInAnyOrder(ServiceType.PHONE, ServiceType.INTERNET, ServiceType.TV);
    }

    @ParameterizedTest
    @CsvSource({"off,bundle", "off,fault:cable", "off,bills:tv", "penalties-on,home"})
    void aMistypedNameIsRefused(String setting, String value) {
        assertThatThrownBy(() -> with("kapcsolat." + setting, value).check(List.of("fault")))
                .hasMessageContaining("cannot be read");
    }

    @ParameterizedTest
    @CsvSource({"bills,true", "fault:mobile,false", "fault:tv,true"})
    void aRequestThatIsOffPaysNoPenalty(String off, boolean pays) {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).charges("m", "2026-05", "2026-11", 9000));
        String reference = file("m/fault", "extent", "outage", "description", "Nothing works.");
        clock.setDay("2027-01-27");
        switchOff(off);

        assertThat(request(reference).text("main").contains("penalty")).isEqualTo(pays);
        take(reference, "resolve", "result", "repaired", "extent", "outage", "daily_base", "300");
        assertThat(payouts().startsWith("penalty")).isEqualTo(pays);
    }
}
