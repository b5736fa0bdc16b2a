package hu.kapcsolat.identity.signin;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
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
        startWith(new Feeds()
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
        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
    }

    @Test
    void aNewDeviceIsToldOnceAndCanBeForgotten() {
        Visitor anna = signedIn(ANNA);
        Visitor other = stranger();
        other.signIn(ANNA, Visitor.PASSWORD);
        other.post("/login/code", "code", latestCode());
        other.signIn(ANNA, Visitor.PASSWORD);

        assertThat(mail())
                .filteredOn(letter -> !letter.subject().contains("code"))
                .singleElement()
                .satisfies(
                        letter -> assertThat(letter.body()).contains("a device that is new to us", "/account/devices"));

        String forget = anna.get("/account/devices")
                .page()
                .select("#devices .heading:not(:has(.tag)) a")
                .attr("href");
        assertThat(anna.post(forget).problems()).contains("password");
        assertThat(other.get("/").status()).isEqualTo(200);

        anna.post(forget, "password", Visitor.PASSWORD);

        assertThat(anna.get("/account/devices").page().select("#devices .heading"))
                .hasSize(1);
        assertThat(other.get("/").location()).startsWith("/login");
        assertThat(other.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
    }

    @Test
    void aSharedBrowserIsKnownToBothButACopyOfItsEarlierCookieToNeither() {
        Visitor tablet = stranger();
        Cookie copied =
                signInOnANewDevice(tablet, BEA, Visitor.PASSWORD).response().getCookie("kapcsolat-device");
        signInOnANewDevice(tablet, ANNA, Visitor.PASSWORD);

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
    void aCodeFollowsThePasswordOnUnknownDevicesOnly() {
        Visitor anna = signedIn(ANNA);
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
        signedIn(ANNA);
        Visitor laptop = stranger();
        laptop.signIn(ANNA, Visitor.PASSWORD);
        String code = latestCode();

        assertThat(reset(laptop).problems()).contains("8 letters and digits");
        IntStream.range(0, 5)
                .forEach(guess -> laptop.post("/login/code", "code", code.equals("000000") ? "000001" : "000000"));
        assertThat(laptop.post("/login/code", "code", code).problems()).contains("five tries");
    }

    @Test
    void whoeverNoMessageReachesEntersACodeFromStaffAndKeepsTheirPassword() {
        load(Feeds.file("customers.csv", "customer_id,email\n" + BEA + ",\n"));
        Visitor bea = stranger();
        bea.signIn(BEA, Visitor.PASSWORD);
        Visitor.Answer page = bea.get("/login/code");
        assertThat(page.text("main")).contains("Ask our customer service");

        String code = codeFromStaff(BEA);

        assertThat(bea.post("/login/code", "code", code, "fromStaff", page.value("fromStaff"))
                        .location())
                .isEqualTo("/");
        assertThat(bea.signIn(BEA, Visitor.PASSWORD).location()).isEqualTo("/");
    }

    @Test
    void twentyWrongCodesBarAGuessedPasswordUntilANewOneIsChosen() {
        Visitor guesser = stranger();
        for (int month = 0; month < 4; month++) {
            guesser.signIn(ANNA, Visitor.PASSWORD);
            String wrong = latestCode().equals("000000") ? "000001" : "000000";
            IntStream.range(0, 5)
                    .forEach(guess -> assertThat(
                                    guesser.post("/login/code", "code", wrong).problems())
                            .contains("wrong or has expired"));
            clock.advance(Duration.ofDays(31));
        }
        guesser.signIn(ANNA, Visitor.PASSWORD);

        assertThat(guesser.post("/login/code", "code", latestCode()).problems()).contains("Too many wrong codes");

        Visitor anna = stranger();
        anna.post("/reset", "customerId", ANNA);
        reset(anna);
        assertThat(signInOnANewDevice(stranger(), ANNA, "73915").location()).isEqualTo("/");
    }

    @Test
    void anOwnerWhoKeepsNoCookiesBringsAGuesserAHundredTriesInAll() {
        for (int day = 0; day < 25; day++) {
            assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
            IntStream.range(0, 4).forEach(guess -> stranger().signIn(ANNA, WRONG));
            clock.advance(Duration.ofDays(1));
        }

        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).problems()).contains("choose a new password");

        Visitor anna = stranger();
        anna.post("/reset", "customerId", ANNA);
        reset(anna);
        assertThat(stranger().signIn(ANNA, "73915").location()).isEqualTo("/login/code");
    }

    @Test
    void aResetCannotGetRoundAPasskeyOnAnUnknownDevice() {
        Visitor anna = signedIn(ANNA);
        SoftwareKey.addTo(anna, "Phone");
        mail();
        clock.advance(Duration.ofSeconds(1));

        assertThat(stranger().post("/reset", "customerId", ANNA).location()).isEqualTo("/reset/code");

        assertThat(mail().get(0).body())
                .contains("sign in with the passkey first")
                .doesNotContain("code=");
        assertThat(everyRow().get("mailed_code")).isEmpty();
        anna.post("/reset", "customerId", ANNA);
        assertThat(reset(anna).location()).isEqualTo("/");
    }

    @ParameterizedTest
    @CsvSource({"false, false, 2, 1", "true, false, 1, 1", "false, true, 2, 0"})
    void aResetRemovesDevicesAndPasskeysIfAsked(
            String forgetDevices, String removePasskeys, int devices, int passkeys) {
        SoftwareKey.addTo(signedIn(ANNA), "Phone");
        Visitor laptop = stranger();
        laptop.post(
                "/reset/code",
                "customerId",
                ANNA,
                "code",
                codeFromStaff(ANNA),
                "newPassword",
                "73915",
                "repeated",
                "73915",
                "forgetDevices",
                forgetDevices,
                "removePasskeys",
                removePasskeys);

        assertThat(laptop.get("/account/devices").page().select("#devices .heading"))
                .hasSize(devices);
        assertThat(laptop.get("/account/passkeys").page().select("#passkeys a")).hasSize(passkeys);
    }

    @Test
    void aNewPasswordKillsAPendingSignInAnIssuedCodeAndTheOtherDevices() {
        Visitor other = signedIn(ANNA);
        Visitor anna = signedIn(ANNA);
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
        mail();

        load(Feeds.file(feed + ".csv", header + "\n" + row + "\n"));

        assertThat(reset(visitor).problems()).contains("wrong or has expired");
    }

    private String codeFromStaff(String customerId) {
        return staff(StaffRole.AGENT).secretFrom("/staff/customers/" + customerId + "/code", "identified", "yes");
    }

    private Visitor.Answer reset(Visitor visitor) {
        clock.advance(Duration.ofSeconds(1));
        String code = latestCode();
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
