package hu.kapcsolat.identity.signin;

import static hu.kapcsolat.support.Threads.atOnce;
import static hu.kapcsolat.support.Visitor.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.platform.concurrent.ConcurrencyLimiter;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class SignInTest extends EngineTest {
    private static final String UNKNOWN = "999999991";

    @BeforeEach
    void annaHasAPasswordAndBeaHasNot() {
        startWith(new Feeds().person(ANNA, BEA));
        givePassword(ANNA);
    }

    @Test
    void spacesAndHyphensAreFineAndSigningOutEndsIt() {
        Visitor anna = stranger();

        assertThat(anna.signIn(" 100-000 001", "52 840").location()).isEqualTo("/login/code");
        assertThat(anna.post("/login/code", "code", Digits.grouped(3, latestCode()))
                        .location())
                .isEqualTo("/");
        assertThat(anna.get("/").response().getHeader("Cache-Control")).contains("no-store");
        anna.post("/logout");
        assertThat(anna.get("/").location()).isEqualTo("/login");
    }

    @Test
    void aPasswordIsStoredAsArgon2idAndADefaultIsNotStored() {
        hashAtFullCost();
        signedIn(ANNA)
                .post("/account/password", "current", Visitor.PASSWORD, "newPassword", "73915", "repeated", "73915");
        assertThat(jdbc.sql("SELECT hash FROM password").query(String.class).list())
                .singleElement()
                .asString()
                .startsWith("$argon2id$v=19$m=19456,t=2,");
    }

    @Test
    void anErrorKeepsTheIdAndClearsThePassword() {
        Visitor.Answer answer = stranger().signIn("100 000 001", "11112");

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.value("customerId")).isEqualTo("100 000 001");
        assertThat(answer.body()).doesNotContain("11112");
    }

    @ParameterizedTest
    @CsvSource({"100000001, 00001", "999999991, 99991", "200000001, 11112"})
    void wrongTriesMeetTheSameGrowingWaitsWhetherOrNotTheIdExists(String id, String wrong) {
        Visitor visitor = stranger();
        for (int tried = 0; tried < 5; tried++) {
            assertThat(visitor.signIn(id, wrong).problems()).isEqualTo("The customer ID or the password is wrong");
        }
        clock.advance(Duration.ofSeconds(59));
        assertThat(visitor.signIn(id, PASSWORD).problems()).contains("Try again in 1 minute,");
        clock.advance(Duration.ofSeconds(1));
        assertThat(visitor.signIn(id, wrong).problems()).endsWith("is wrong");
        assertThat(visitor.signIn(id, wrong).problems()).contains("Try again in 2 minutes");
    }

    @ParameterizedTest
    @CsvSource({"19, true", "20, false"})
    void afterTwentyWrongTriesOnlyAResetHelps(int wrongTries, boolean opens) {
        Visitor anna = stranger();
        for (int tried = 0; tried < wrongTries; tried++) {
            anna.signIn(ANNA, "11112");
            clock.advance(Duration.ofDays(2));
        }
        assertThat("/login/code".equals(anna.signIn(ANNA, PASSWORD).location())).isEqualTo(opens);

        choose(anna, askForCode(anna, ANNA), "73915");
        assertThat(stranger().signIn(ANNA, "73915").location()).isEqualTo("/login/code");
    }

    @Test
    void parallelTriesGainNothing() throws Exception {
        hashAtFullCost();
        givePassword(ANNA);
        List<String> answers = atOnce(
                Collections.nCopies(20, () -> stranger().signIn(ANNA, "11112").problems()));

        assertThat(answers).filteredOn(answer -> answer.endsWith("is wrong")).hasSize(5);
    }

    @Test
    void oneAddressCannotGuessOnceAtEachOfManyIds() {
        Visitor guesser = stranger().from("192.0.2.7");
        IntStream.range(0, 100).forEach(i -> guesser.post("/reset", "customerId", Integer.toString(900_000_000 + i)));

        assertThat(guesser.signIn(ANNA, PASSWORD).problems())
                .contains("from your network", "Try again in 60 minutes")
                .doesNotContain("e-mail");
        assertThat(stranger().from("192.0.2.8").signIn(ANNA, PASSWORD).location())
                .isEqualTo("/login/code");
        clock.advance(Duration.ofHours(1));
        assertThat(guesser.signIn(ANNA, PASSWORD).location()).isEqualTo("/login/code");
    }

    @Test
    void theDefaultPasswordOpensOnlyTheFirstTimePage() {
        Visitor bea = stranger();

        assertThat(bea.signIn(BEA, "00001").location()).isEqualTo("/first-time");
        assertThat(bea.get("/").location()).isEqualTo("/login");
        assertThat(choose(bea, askForCode(bea, BEA), "73915").location()).isEqualTo("/");
        assertThat(bea.get("/").status()).isEqualTo(200);
        assertThat(stranger().signIn(BEA, "00001").problems()).endsWith("is wrong");
    }

    @Test
    void aCodeThatIsEnoughAloneHasEightCharactersAndIsReadInAnyCase() {
        Visitor anna = stranger();
        String code = askForCode(anna, ANNA);

        assertThat(code).matches("[A-Z\\d]{4}-[A-Z\\d]{4}").doesNotContainPattern("[0O1IL2Z5S8B]");
        assertThat(choose(anna, code.replace("-", "").toLowerCase(Locale.ROOT), "73915")
                        .location())
                .isEqualTo("/");
    }

    @Test
    void theMailsLinkFillsInTheCodeOnAnyDeviceAndOpeningItUsesNothingUp() {
        askForCode(stranger(), BEA);
        String link = mail().get(0).body().replaceFirst("(?s).*http://localhost(\\S+).*", "$1");
        stranger().get(link);

        Visitor phone = stranger();
        Visitor.Answer form = phone.get(link);

        assertThat(form.page().select("fieldset"))
                .as("the questions about a break-in")
                .isEmpty();
        assertThat(phone.post(
                                "/reset/code",
                                "customerId",
                                form.value("customerId"),
                                "code",
                                form.value("code"),
                                "newPassword",
                                "73915",
                                "repeated",
                                "73915")
                        .location())
                .isEqualTo("/");
    }

    @Test
    void aRefusedPasswordKeepsTheTypedCodeButAWrongCodeIsCleared() {
        Visitor bea = stranger();
        String code = askForCode(bea, BEA);

        assertThat(choose(bea, code, "12345").value("code")).isEqualTo(code);
        assertThat(choose(bea, "0000-0000", "73915").value("code")).isEmpty();
        assertThat(choose(bea, code, "73915").location()).isEqualTo("/");
    }

    @ParameterizedTest
    @CsvSource({"599, true", "600, false"})
    void aCodeLastsTenMinutes(int seconds, boolean works) {
        Visitor anna = stranger();
        String code = askForCode(anna, ANNA);
        clock.advance(Duration.ofSeconds(seconds));

        assertThat(choose(anna, code, "73915").status()).isEqualTo(works ? 302 : 422);
    }

    @ParameterizedTest
    @CsvSource({"4, true", "5, false"})
    void aCodeHasFiveTries(int wrongTries, boolean works) {
        Visitor anna = stranger();
        String code = askForCode(anna, ANNA);
        IntStream.range(0, wrongTries).forEach(i -> choose(anna, "0000-0000", "73915"));

        assertThat(choose(anna, code, "73915").status()).isEqualTo(works ? 302 : 422);
    }

    @Test
    void aCodeWorksOnceAndOnlyForItsCustomer() {
        Visitor first = stranger();
        Visitor second = stranger();
        Visitor other = stranger();
        second.post("/reset", "customerId", ANNA);
        other.post("/reset", "customerId", BEA);
        String code = askForCode(first, ANNA);

        assertThat(choose(other, code, "46028").status()).isEqualTo(422);
        assertThat(choose(first, code, "73915").status()).isEqualTo(302);
        assertThat(choose(second, code, "46028").status()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource({"100000001, 5", "999999991, 0"})
    void codesAreLimitedAlikeForKnownAndUnknownIds(String id, int mails) {
        List<Integer> answers = IntStream.range(0, 6)
                .mapToObj(i -> stranger().post("/reset", "customerId", id).status())
                .toList();

        assertThat(answers).containsExactly(302, 302, 302, 302, 302, 422);
        assertThat(mail()).hasSize(mails);
        assertThat(stranger().signIn(UNKNOWN, PASSWORD).problems()).endsWith("is wrong");
    }

    @ParameterizedTest
    @CsvSource({
        "77777, five equal",
        "12345, run",
        "01234, run",
        "98765, run",
        "00001, last five",
        "1234, 5 digits",
        "1234x, 5 digits"
    })
    void aWeakPasswordIsRefused(String password, String why) {
        assertThat(change(signedIn(ANNA), PASSWORD, password).problems()).contains(why);
    }

    @Test
    void aChangeTakesTheCurrentPasswordEndsOtherSignInsAndSendsANotice() {
        Visitor phone = signedIn(ANNA);
        Visitor laptop = signedIn(ANNA);

        assertThat(change(phone, "11112", "12346").problems()).isEqualTo("That is not your customer password");
        assertThat(change(phone, PASSWORD, "12346").location()).isEqualTo("/account");

        assertThat(phone.get("/").status()).isEqualTo(200);
        assertThat(laptop.get("/").location()).isEqualTo("/login?ended");
        assertThat(mail())
                .singleElement()
                .extracting(Outbox.Letter::subject)
                .isEqualTo("Your customer password was changed");
    }

    @Test
    void everyFormSharesOneCountOfWrongPasswordsForStrangersAndOneForAKnownDevice() {
        Visitor anna = signedIn(ANNA);
        Visitor bea = signedIn(BEA);

        IntStream.range(0, 3).forEach(i -> stranger().signIn(ANNA, "11112"));
        IntStream.range(0, 2).forEach(i -> bea.post("/unify", "customerId", ANNA, "password", "11112"));
        assertThat(stranger().signIn(ANNA, PASSWORD).problems()).startsWith("Too many wrong tries");

        IntStream.range(0, 3).forEach(i -> change(anna, "11112", "12346"));
        IntStream.range(0, 2).forEach(i -> anna.signIn(ANNA, "11112"));
        assertThat(anna.signIn(ANNA, PASSWORD).problems()).startsWith("Too many wrong tries");
    }

    @ParameterizedTest
    @CsvSource({
        "http://localhost/points?page=2, /points?page=2",
        "http://localhost/cards/7/pin?next=/rewards/7/review?points%3D10, /cards/7/pin?next=/rewards/7/review?points%3D10",
        "https://x//example.org, /",
        "http://localhost/services/c.1~2f2/fault, /services/c.1~2f2/fault",
        "http://localhost/points/../logout, /",
        "http://localhost/points/statement.csv, /"
    })
    void anExpiredHtmxStepLeadsThroughSignInBackToItsPage(String page, String expected) {
        Visitor anna = stranger();

        Visitor.Answer step = anna.send(MockMvcRequestBuilders.get("/points/entries/100000001-1")
                .header("HX-Request", "true")
                .header("HX-Current-URL", page));
        anna.get("/apple-touch-icon.png");

        assertThat(step.response().getHeader("HX-Redirect")).isEqualTo("/login");
        assertThat(signInOnANewDevice(anna, ANNA, PASSWORD).location()).isEqualTo(expected);
    }

    private String askForCode(Visitor visitor, String id) {
        visitor.post("/reset", "customerId", id);
        return latestCode();
    }

    private static Visitor.Answer choose(Visitor visitor, String code, String password) {
        return visitor.post("/reset/code", "code", code, "newPassword", password, "repeated", password);
    }

    private static Visitor.Answer change(Visitor visitor, String current, String password) {
        return visitor.post("/account/password", "current", current, "newPassword", password, "repeated", password);
    }

    @Test
    void aSignInThatMeetsABusyPortalGetsA503AndIsNotCounted() {
        SecretHasher hasher = beans.getBean(SecretHasher.class);
        Object usual = ReflectionTestUtils.getField(hasher, "limiter");
        ReflectionTestUtils.setField(hasher, "limiter", new ConcurrencyLimiter(0, Duration.ZERO));
        try {
            assertThat(IntStream.range(0, 6)
                            .map(any ->
                                    stranger().signIn(ANNA, Visitor.PASSWORD).status()))
                    .hasSize(6)
                    .containsOnly(503);
        } finally {
            ReflectionTestUtils.setField(hasher, "limiter", usual);
        }

        assertThat(stranger().signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo("/login/code");
    }
}
