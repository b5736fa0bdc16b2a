package hu.kapcsolat.identity.session;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.MockMvc;

class RefusalsTest extends SpendingTest {

    @BeforeEach
    void anna() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
    }

    @Test
    void refusedKeysDeniedRequestsAndBarredTriesAreOnRecordWithoutSecrets() {
        new Till(beans.getBean(MockMvc.class), "guessed-key").pay("9000000000000001", PIN, 1);
        signedIn(ANNA).get("/staff/admin");
        IntStream.range(0, 6).forEach(i -> stranger().signIn(ANNA, "11112"));

        assertThat(refusals())
                .containsExactly(
                        "key_refused unknown or revoked",
                        "access_denied GET /staff/admin",
                        "try_barred " + ANNA + " password");
    }

    @Test
    void oneAddressCannotFillTheTrail() {
        Visitor anna = signedIn(ANNA);
        IntStream.range(0, 105).forEach(i -> anna.get("/staff"));
        anna.from("192.0.2.1").get("/staff");

        assertThat(refusals()).hasSize(101);
    }

    @Test
    void downloadsAreLimitedForAnHourAndPagesAreNot() {
        Visitor anna = signedIn(ANNA);
        IntStream.range(0, 120)
                .forEach(
                        i -> assertThat(anna.get("/points/expiry.ics").status()).isEqualTo(200));

        Visitor.Answer refused = anna.get("/account/data.json");

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.response().getHeader("Retry-After")).isEqualTo("3600");
        assertThat(anna.get("/points").status()).isEqualTo(200);
        clock.set(clock.instant().plus(Duration.ofHours(1)));
        assertThat(signedIn(ANNA).get("/points/statement.csv").status()).isEqualTo(200);
    }

    private List<String> refusals() {
        return jdbc.sql(
                        "SELECT CONCAT_WS(' ', action, subject_id, detail) FROM audit_event WHERE action IN ('key_refused', 'access_denied', 'try_barred') ORDER BY id")
                .query(String.class)
                .list();
    }
}
