package hu.kapcsolat.identity.signin;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.Visitor;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Known devices, and the second step on unknown ones. */
class KnownDeviceTest extends EngineTest {
    private static final String WRONG = "11112";

    @BeforeEach
    void annaAndBea() {
        load(new Feeds()
                .person(ANNA, BEA)
                .add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,06301234567")
                .sim("b", BEA));
        givePassword(ANNA);
        givePassword(BEA);
    }

    @Test
    void strangersCannotLockTheOwnerOutOfTheirOwnDeviceOrItsReset() {
        Visitor anna = signedIn(ANNA);
        anna.post("/logout");
        for (int guess = 0; guess < 6; guess++) {
            stranger().signIn(ANNA, WRONG);
            stranger().post("/reset", "customerId", ANNA);
        }
        jdbc.sql("UPDATE try_count SET tries = 1000 WHERE subject LIKE 'address:%'")
                .update();

        assertThat(anna.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
        assertThat(stranger().from("192.0.2.7").signIn(ANNA, Visitor.PASSWORD).problems())
                .as("the owner's return gives strangers no fresh tries")
                .contains("Too many wrong tries");
        assertThat(anna.post("/reset", "customerId", ANNA).location()).isEqualTo("/reset/code");
        assertThat(reset(anna).location()).isEqualTo("/");
    }

    @Test
    void aKnownDeviceHasLimitedTriesOfItsOwnAndOnlyForItsOwnId() {
        Visitor anna = signedIn(ANNA);
        IntStream.range(0, 5).forEach(guess -> anna.signIn(ANNA, WRONG));
        IntStream.range(0, 5).forEach(guess -> stranger().signIn(BEA, WRONG));

        assertThat(anna.signIn(ANNA, Visitor.PASSWORD).problems()).contains("Too many wrong tries");
        assertThat(anna.signIn(BEA, Visitor.PASSWORD).problems()).contains("Too many wrong tries");
        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
    }

    @Test
    void aNewDeviceIsToldOnceAndCanBeForgotten() {
        Visitor anna = signedIn(ANNA);
        Visitor other = stranger();
        other.signIn(ANNA, Visitor.PASSWORD);
        other.signIn(ANNA, Visitor.PASSWORD);
        assertThat(mail())
                .singleElement()
                .satisfies(
                        letter -> assertThat(letter.body()).contains("a device that is new to us", "/account/devices"));

        anna.post(anna.get("/account/devices")
                .page()
                .select("#devices form:not(:has(.tag))")
                .attr("action"));

        assertThat(anna.get("/account/devices").page().select("#devices form")).hasSize(1);
        assertThat(other.get("/").location()).startsWith("/login");
        other.signIn(ANNA, Visitor.PASSWORD);
        assertThat(mail()).hasSize(2);
    }

    @Test
    void aSharedBrowserIsKnownToBothButACopyOfItsEarlierCookieToNeither() {
        Visitor tablet = stranger();
        Cookie copied = tablet.signIn(BEA, Visitor.PASSWORD).response().getCookie("kapcsolat-device");
        tablet.signIn(ANNA, Visitor.PASSWORD);
        jdbc.sql("INSERT INTO second_step (customer_id) VALUES (?), (?)")
                .params(ANNA, BEA)
                .update();

        assertThat(tablet.signIn(BEA, Visitor.PASSWORD).location()).isEqualTo("/");
        assertThat(tablet.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
        assertThat(stranger()
                        .send(MockMvcRequestBuilders.post("/login")
                                .with(csrf())
                                .cookie(copied)
                                .param("customerId", ANNA)
                                .param("password", Visitor.PASSWORD))
                        .location())
                .isEqualTo("/login/code");
    }

    @Test
    void aSubscriberWhoChoosesItIsAskedForACodeOnUnknownDevicesOnly() {
        Visitor anna = withSecondStep();
        Visitor laptop = stranger();

        assertThat(laptop.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
        assertThat(laptop.get("/account").location()).startsWith("/login");
        assertThat(laptop.get("/login/code").text("main"))
                .contains("to your e-mail address")
                .doesNotContain("example.org", "4567");
        String mailed = latestCode();
        assertThat(stranger()
                        .post("/login/code", "customerId", ANNA, "code", mailed)
                        .location())
                .as("the code alone")
                .isEqualTo("/login?interrupted");
        laptop.post("/login/code", "channel", "sms");
        String texted = latestCode();
        assertThat(mail().get(0).recipient()).isEqualTo("+36 30 123 4567");
        assertThat(laptop.post("/login/code", "code", texted.equals(mailed) ? "x" : mailed)
                        .status())
                .isEqualTo(422);
        assertThat(laptop.post("/login/code", "code", texted).location()).isEqualTo("/");

        assertThat(laptop.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
        assertThat(anna.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
    }

    @Test
    void aSignInCodeHasFiveTriesAndCannotChooseAPassword() {
        withSecondStep();
        Visitor laptop = stranger();
        laptop.signIn(ANNA, Visitor.PASSWORD);
        String code = latestCode();

        assertThat(reset(laptop).problems()).contains("wrong or has expired");
        IntStream.range(0, 5)
                .forEach(guess -> laptop.post("/login/code", "code", code.equals("000000") ? "000001" : "000000"));
        assertThat(laptop.post("/login/code", "code", code).problems()).contains("five tries");
    }

    @Test
    void whoeverCannotBeReachedCannotChooseTheSecondStep() {
        load(Feeds.file("customers.csv", "customer_id,email\n" + BEA + ",\n"));

        assertThat(signedIn(BEA)
                        .post("/account/devices", "always", "true", "password", Visitor.PASSWORD)
                        .problems())
                .contains("First add an e-mail address or a passkey");
    }

    @Test
    void wrongPasswordsAtFiftyIdsInAnHourBringTheSecondStepForThatHour() {
        Visitor anna = signedIn(ANNA);
        AttackDetector attacks = beans.getBean(AttackDetector.class);
        IntStream.range(0, 48)
                .forEach(id -> attacks.sawWrongPassword(new CustomerId(Integer.toString(500_000_000 + id))));
        stranger().signIn(BEA, WRONG);
        assertThat(stranger().signIn(BEA, Visitor.PASSWORD).location())
                .as("a slip that is put right")
                .isEqualTo("/");
        stranger().signIn("999999998", WRONG);
        assertThat(attacks.isUnderAttack()).isFalse();

        stranger().signIn("999999999", WRONG);
        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
        assertThat(anna.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/");
        Visitor bea = stranger();
        bea.signIn(BEA, Visitor.PASSWORD);
        bea.signIn(BEA, Visitor.PASSWORD);
        bea.post("/login/code", "code", latestCode());
        load(new Feeds().person(ANNA_TOO));
        givePassword(ANNA_TOO);

        clock.advance(Duration.ofHours(1));
        assertThat(stranger().signIn(ANNA_TOO, Visitor.PASSWORD).location()).isEqualTo("/");
        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location())
                .as("a password that may have been guessed")
                .isEqualTo("/login/code");
        assertThat(stranger().signIn(BEA, Visitor.PASSWORD).location())
                .as("one whose code followed it")
                .isEqualTo("/");
    }

    @Test
    void aWrongPasswordIsForgottenOnceItsHourIsOver() {
        stranger().signIn(ANNA, WRONG);
        clock.advance(Duration.ofMinutes(61));
        stranger().signIn(BEA, WRONG);

        beans.getBean(AttackDetector.class).sweep();

        assertThat(jdbc.sql("SELECT tried_id FROM wrong_password")
                        .query(String.class)
                        .list())
                .containsExactly(BEA);
    }

    @ParameterizedTest
    @CsvSource({"new-device, true", "NEW_DEVICE, true", "under-attack, false", "'', false"})
    void theOperatorCanAskItOfEverybody(String setting, boolean needed) {
        SecondStepPolicy policy = new SecondStepPolicy(
                beans.getBean(SecondStepRepository.class),
                beans.getBean(DeviceService.class),
                beans.getBean(AttackDetector.class),
                beans.getBean(PasswordService.class),
                setting);

        assertThat(policy.isNeeded(new CustomerId(ANNA))).isEqualTo(needed);
        assertThat(policy.isForEverybody()).isEqualTo(needed);
    }

    @ParameterizedTest
    @CsvSource({"false, false, 2, 1", "true, false, 1, 1", "false, true, 2, 0"})
    void aResetRemovesDevicesAndPasskeysIfAsked(
            String forgetDevices, String removePasskeys, int devices, int passkeys) {
        SoftwareKey.addTo(signedIn(ANNA), "Phone");
        Visitor laptop = stranger();
        laptop.post("/reset", "customerId", ANNA);

        laptop.post(
                "/reset/code",
                "code",
                latestCode(),
                "newPassword",
                "73915",
                "repeated",
                "73915",
                "forgetDevices",
                forgetDevices,
                "removePasskeys",
                removePasskeys);

        assertThat(laptop.get("/account/devices").page().select("#devices form"))
                .hasSize(devices);
        assertThat(laptop.get("/account/passkeys").page().select("#passkeys a")).hasSize(passkeys);
    }

    @Test
    void aNewPasswordKillsAPendingSignInAnIssuedCodeAndTheOtherDevices() {
        Visitor other = signedIn(ANNA);
        Visitor anna = withSecondStep();
        Visitor guesser = stranger();
        guesser.signIn(ANNA, Visitor.PASSWORD);
        String signInCode = latestCode();
        guesser.post("/reset", "customerId", ANNA);
        String resetCode = latestCode();

        anna.post("/account/password", "current", Visitor.PASSWORD, "newPassword", "46028", "repeated", "46028");

        assertThat(guesser.post("/login/code", "code", signInCode).location()).isEqualTo("/login?interrupted");
        assertThat(guesser.post("/reset/code", "code", resetCode, "newPassword", "73915", "repeated", "73915")
                        .problems())
                .contains("wrong or has expired");
        assertThat(other.signIn(ANNA, "46028").location()).isEqualTo("/login/code");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mail | customers | customer_id,email              | 100000001,new@example.org
            sms  | customers | customer_id,contact_phone      | 100000001,06209999999
            sms  | holds     | contract_id,kind,from,reason   | m,suspended,2026-12-10,lost
            """)
    void aCodeDiesWithTheAddressOrNumberThatItWentTo(String channel, String feed, String header, String row) {
        Visitor visitor = stranger();
        visitor.post("/reset", "customerId", ANNA, "channel", channel);

        load(Feeds.file(feed + ".csv", header + "\n" + row + "\n"));

        assertThat(reset(visitor).problems()).contains("wrong or has expired");
    }

    private Visitor withSecondStep() {
        Visitor anna = signedIn(ANNA);
        assertThat(anna.post("/account/devices", "always", "true", "password", Visitor.PASSWORD)
                        .location())
                .isEqualTo("/account/devices");
        mail();
        return anna;
    }

    private Visitor.Answer reset(Visitor visitor) {
        clock.advance(Duration.ofSeconds(1));
        String code = mail().stream()
                .filter(letter -> letter.body().contains("code"))
                .findFirst()
                .orElseThrow()
                .body()
                .replaceFirst("(?s).*?\\b(\\d{6})\\b.*", "$1");
        return visitor.post(
                "/reset/code", "customerId", ANNA, "code", code, "newPassword", "73915", "repeated", "73915");
    }

    @Test
    void aCodeSentTwiceLeavesItsOwnerSignedIn() {
        Visitor anna = signedIn(ANNA);

        assertThat(anna.post("/login/code", "customerId", ANNA, "code", "123456")
                        .location())
                .isEqualTo("/");
        assertThat(anna.get("/login/code").location()).isEqualTo("/");
        assertThat(anna.post("/login/code", "customerId", BEA, "code", "123456").location())
                .isEqualTo("/login?interrupted");
    }

    @Test
    void aTabWithAStaleTokenCanSignOutButAnotherSiteCannot() {
        Visitor anna = signedIn(ANNA);

        assertThat(anna.send(MockMvcRequestBuilders.post("/logout").header("Sec-Fetch-Site", "cross-site"))
                        .status())
                .isEqualTo(403);
        assertThat(anna.send(MockMvcRequestBuilders.post("/logout").header("Sec-Fetch-Site", "same-origin"))
                        .location())
                .isEqualTo("/login?out");
        assertThat(anna.get("/login").response().getCookie("XSRF-TOKEN").getMaxAge())
                .as("the token outlives the browser's run")
                .isPositive();
    }
}
