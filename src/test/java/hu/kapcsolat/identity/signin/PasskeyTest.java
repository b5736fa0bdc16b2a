package hu.kapcsolat.identity.signin;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class PasskeyTest extends EngineTest {
    private Visitor anna;
    private SoftwareKey key;

    @BeforeEach
    void annaHasAPasskey() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));
        anna = signedIn(ANNA);
        key = SoftwareKey.addTo(anna, "My phone");
    }

    @Test
    void itWorksWhileThePasswordIsInAWaitAndStopsWhenRemoved() throws Exception {
        IntStream.range(0, 5).forEach(i -> stranger().signIn(ANNA, "11112"));
        assertThat(key.signIn(stranger()).location()).isEqualTo("/");

        anna.post("/account/passkeys/" + key.id(), "name", "Old phone");
        assertThat(anna.get("/account/passkeys").text("#passkeys strong")).isEqualTo("Old phone");
        assertThat(anna.post("/account/passkeys/" + key.id() + "/remove").problems())
                .contains("password");
        anna.post("/account/passkeys/" + key.id() + "/remove", "password", Visitor.PASSWORD);

        assertThat(key.signIn(stranger()).location()).isEqualTo("/login?passkey");
        assertThat(mail())
                .extracting(Outbox.Letter::subject)
                .containsExactly(
                        "Your passkeys have changed", "A sign-in from a new device", "Your passkeys have changed");
    }

    @Test
    void aProofThatNamesAnotherOwnerIsRefused() throws Exception {
        Visitor visitor = stranger();
        String[] proof = key.assertion(visitor.post("/login/challenge").body(), "http://localhost");
        proof[List.of(proof).indexOf("userHandle") + 1] = "c29tZWJvZHkgZWxzZQ";

        assertThat(visitor.post("/login/passkey", proof).location()).isEqualTo("/login?passkey");
    }

    @Test
    void addingOneTakesThePasswordAgain() {
        assertThat(anna.post("/account/passkeys", "name", "Thief", "password", "11112")
                        .status())
                .isEqualTo(422);
        assertThat(anna.get("/account/passkeys/new").location()).isEqualTo("/account/passkeys");
    }

    @Test
    void aProofServesOnceForFiveMinutesOnThisSiteOnly() throws Exception {
        Visitor visitor = stranger();
        String challenge = visitor.post("/login/challenge").body();
        assertThat(visitor.post("/login/passkey", key.assertion(challenge, "https://example.org"))
                        .location())
                .isEqualTo("/login?passkey");
        assertThat(visitor.post("/login/passkey", key.assertion(challenge, "http://localhost"))
                        .location())
                .isEqualTo("/login?passkey");

        String[] late = key.assertion(visitor.post("/login/challenge").body(), "http://localhost");
        clock.advance(Duration.ofMinutes(5));
        assertThat(visitor.post("/login/passkey", late).location()).isEqualTo("/login?passkey");

        visitor.post("/login/challenge");
        assertThat(visitor.post("/login/passkey", "credentialId", key.id(), "clientData", "AAAA")
                        .location())
                .isEqualTo("/login?passkey");
    }

    @ParameterizedTest
    @CsvSource({"2025-10-11, /", "2025-10-10, /login?closed"})
    void aClosedAccountOpensToNeitherPasskeyNorPassword(String lastDay, String expected) throws Exception {
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2020-01-01," + lastDay));

        assertThat(key.signIn(stranger()).location()).isEqualTo(expected);
        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location())
                .isEqualTo(expected.equals("/") ? "/login/code" : expected);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void itsOriginIsThePublicAddressWhateverHostWasAskedForAndARefusalIsLogged(CapturedOutput log) throws Exception {
        Visitor visitor = stranger();
        String forOneTab = visitor.post("/login/challenge").body();
        String forAnother = visitor.post("/login/challenge").body();

        assertThat(visitor.post("http://backend:8080/login/passkey", key.assertion(forAnother, "http://backend:8080"))
                        .location())
                .isEqualTo("/login?passkey");
        assertThat(log)
                .contains("A passkey was refused (BadOriginException", "takes its address to be http://localhost;");
        assertThat(visitor.post("http://backend:8080/login/passkey", key.assertion(forOneTab, "http://localhost"))
                        .location())
                .isEqualTo("/");
    }
}
