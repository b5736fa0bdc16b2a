package hu.kapcsolat.identity.session;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class SessionTest extends EngineTest {
    private Visitor anna;

    @BeforeEach
    void annaIsSignedIn() {
        startWith(new Feeds().person(ANNA));
        anna = signedIn(ANNA);
    }

    @ParameterizedTest
    @CsvSource({"1799, 200", "1800, 302"})
    void aSignInEndsAfterThirtyIdleMinutes(int seconds, int status) {
        clock.advance(Duration.ofSeconds(seconds));

        assertThat(anna.get("/").status()).isEqualTo(status);
    }

    @Test
    void theSignInPageSaysThatItHasEndedAndLeadsBack() {
        clock.advance(Duration.ofHours(1));

        String signIn = anna.send(MockMvcRequestBuilders.get("/cards").accept("text/html"))
                .location();

        assertThat(anna.get(signIn).text("[role=status]")).contains("Your sign-in has timed out");
        assertThat(anna.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/cards");
    }

    @Test
    void andAfterTwelveHoursHoweverBusy() {
        List<Integer> answers = IntStream.range(0, 36)
                .mapToObj(i -> {
                    clock.advance(Duration.ofMinutes(20));
                    return anna.post("/stay").status();
                })
                .toList();

        assertThat(answers.subList(0, 35)).containsOnly(204);
        assertThat(answers).last().isEqualTo(302);
    }

    @Test
    void theSubscriberSeesSignInsAndEventsAndEndsTheOthers() {
        Visitor laptop = stranger().from("192.0.2.9");
        laptop.signIn(ANNA, "11112");
        signInOnANewDevice(laptop, ANNA, Visitor.PASSWORD);

        Visitor.Answer activity = anna.get("/account/activity");
        assertThat(activity.text("#sign-ins")).contains("from 192.0.2.9", "This one");
        assertThat(activity.page().select("#events dd").eachText())
                .containsExactly(
                        "Signed in",
                        "A new device was used",
                        "The right password was given on a new device, and a code was sent",
                        "A wrong password was tried",
                        "Signed in",
                        "A new device was used",
                        "The right password was given on a new device, and a code was sent");
        assertThat(anna.post("/account/activity", "password", "11112").status()).isEqualTo(422);
        assertThat(laptop.get("/").status()).isEqualTo(200);
        anna.post("/account/activity", "password", Visitor.PASSWORD);

        assertThat(Stream.of(anna, laptop).map(visitor -> visitor.get("/").status()))
                .containsExactly(200, 302);
    }

    @Test
    void theCookieIsNewAtSignInSecureOverTlsAndNotInTheDatabase() {
        Visitor visitor = stranger();
        String before = visitor.post("/reset", "customerId", ANNA)
                .response()
                .getCookie("kapcsolat-session")
                .getValue();

        MockHttpServletResponse response = visitor.send(MockMvcRequestBuilders.post("/login")
                        .secure(true)
                        .with(Visitor.csrf())
                        .param("customerId", ANNA)
                        .param("password", Visitor.PASSWORD))
                .response();

        String cookie = response.getCookie("kapcsolat-session").getValue();
        assertThat(cookie).isNotEqualTo(before);
        assertThat(response.getHeaders("Set-Cookie"))
                .anyMatch(header -> header.contains(cookie) && header.matches(".*Secure; HttpOnly; SameSite=Lax.*"));
        assertThat(response.getHeader("Strict-Transport-Security")).contains("max-age=31536000");
        assertThat(response.getHeader("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe");
        assertThat(everyRow().toString()).doesNotContain(cookie);
    }

    @Test
    void aSessionThatCannotBeReadOnlyNeedsANewSignIn() {
        jdbc.sql("UPDATE session SET attributes = 'from another version'").update();

        assertThat(anna.get("/").location()).isEqualTo("/login");
    }

    @Test
    void givingThePasswordAgainMakesACopyOfTheCookieWorthless() {
        Cookie copied = anna.signIn(ANNA, Visitor.PASSWORD).response().getCookie(SessionConfiguration.COOKIE);
        assertThat(stranger()
                        .send(MockMvcRequestBuilders.get("/").cookie(copied))
                        .status())
                .isEqualTo(200);

        anna.post("/account/passkeys", "name", "Phone", "password", Visitor.PASSWORD);

        assertThat(stranger()
                        .send(MockMvcRequestBuilders.get("/").cookie(copied))
                        .status())
                .isEqualTo(302);
        assertThat(anna.get("/").status()).isEqualTo(200);
    }

    @Test
    void aFormsFieldsAreNotTakenFromItsAddress() {
        assertThat(anna.send(MockMvcRequestBuilders.post("/account/address?new_address=Elsewhere")
                                .with(Visitor.csrf()))
                        .status())
                .isEqualTo(400);
    }
}
