package hu.kapcsolat.portal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ProfileTest extends EngineTest {
    private Visitor anna;

    @BeforeEach
    void annaHasTwoSims() {
        startWith(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .sim("n", ANNA)
                .add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001")
                .charges("m", "2026-11", "2026-11", 5000));
        anna = signedIn(ANNA);
    }

    @Test
    void aNewEmailNeedsThePasswordAndItsCodeAndStandsUntilTheFeedChangesIt() {
        assertThat(anna.post("/account/email", "email", "new@example.org", "password", "11112")
                        .status())
                .isEqualTo(422);
        anna.post("/account/email", "email", "new@example.org", "password", Visitor.PASSWORD);
        Outbox.Letter letter = mail().get(0);
        assertThat(letter.recipient()).isEqualTo("new@example.org");
        anna.post("/account/email/code", "code", letter.body().replaceAll("(?s).*?(\\d{6}).*", "$1"));
        assertThat(mail())
                .anyMatch(told -> told.recipient().equals("c100000001@example.org")
                        && told.body().contains("new@example.org"));

        load(new Feeds().add("customers", ANNA + ",individual,Minta Anna Mária,1970-01-01,c100000001@example.org"));
        assertThat(anna.get("/account").text()).contains("new@example.org");
        load(new Feeds().add("customers", ANNA + ",individual,Minta Anna,1970-01-01,billing@example.org"));
        assertThat(anna.get("/account").text()).contains("billing@example.org");
    }

    @Test
    void theCodeHasFiveTries() {
        anna.post("/account/email", "email", "new@example.org", "password", Visitor.PASSWORD);
        String code = mail().get(0).body().replaceAll("(?s).*?(\\d{6}).*", "$1");
        IntStream.range(0, 5)
                .forEach(i -> anna.post("/account/email/code", "code", code.equals("000000") ? "000001" : "000000"));
        assertThat(anna.post("/account/email/code", "code", code).problems()).contains("five tries");
    }

    @Test
    void choicesTakeEffectAtOnceAndEachChangeIsKept() {
        anna.post("/account/privacy/consents", "marketing", "true");
        anna.post("/account/privacy/consents", "marketing", "true");
        anna.post("/account/privacy/lines/m", "secret-number", "true");
        assertThat(anna.get("/account/privacy").text("#choices"))
                .containsSubsequence("sent to me: yes", "Secret number: yes", "Secret number: no");
        anna.post("/account/privacy/consents");
        assertThat(anna.get("/account/privacy").page().select("#requests a")).hasSize(3);
    }

    @Test
    void theDownloadHasTheDataAndNoSecret() {
        close("2026-11");
        assertThat(anna.get("/account/data.json").body())
                .contains("Minta Anna", "5000.00", "\"credit\"", "signed_in")
                .doesNotContain("argon2", "9000000000000001");
    }

    @Test
    void aWithdrawnConsentOutlivesAnotherChangeOfTheFeedsSettings() {
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,,,,marketing"));
        anna.post("/account/privacy/consents");
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,,,,Marketing|unlisted"));
        assertThat(anna.get("/account/privacy").text("#choices")).contains("sent to me: no", "Unlisted number: yes");
    }

    @Test
    void aServiceWithoutCallsHasNoNumberToKeepSecret() {
        load(new Feeds().person(BEA).add("contracts", "beas-tv," + BEA + ",tv,2020-01-01"));

        assertThat(signedIn(BEA)
                        .post("/account/privacy/lines/beas-tv", "secret-number", "true")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aPrivacyChangeIsMailedOnce() {
        anna.post("/account/privacy/lines/m", "secret-number", "true");
        anna.post("/account/privacy/lines/m", "secret-number", "true");

        assertThat(mail()).singleElement().satisfies(letter -> {
            assertThat(letter.subject()).isEqualTo("Your privacy choices have changed");
            assertThat(letter.body()).contains("Mobile m", "Secret number: yes", "Unlisted number: no");
        });
    }

    @Test
    void theDownloadGivesTheValueInForceAndBillingsBesideIt() {
        anna.post("/account/email", "email", "new@example.org", "password", Visitor.PASSWORD);
        anna.post("/account/email/code", "code", mail().get(0).body().replaceAll("(?s).*?(\\d{6}).*", "$1"));

        JsonNode customer = download().path("customer").path(0);
        assertThat(customer.path("email").asString()).isEqualTo("new@example.org");
        assertThat(customer.path("billing_email").asString()).isEqualTo("c100000001@example.org");
        assertThat(customer.has("billing_address")).isFalse();
    }

    @Test
    void theDownloadHasAMonthThatScoredNothingAndAFormerParentWithoutAStrangersId() {
        load(new Feeds()
                .person(BEA)
                .sim("b", BEA)
                .add("contracts", "n," + ANNA + ",mobile,2026-01-01,,b")
                .charges("m", "2026-11", "2026-11", 0));
        close("2026-11");
        load(new Feeds().sim("n", ANNA));

        JsonNode data = download();
        assertThat(data.path("score").path(0).path("score").asString()).isEqualTo("0");
        assertThat(data.path("former_parent")).hasSize(1);
        assertThat(data.toString()).doesNotContain(BEA);
    }

    private JsonNode download() {
        return JsonMapper.shared().readTree(anna.get("/account/data.json").body());
    }
}
