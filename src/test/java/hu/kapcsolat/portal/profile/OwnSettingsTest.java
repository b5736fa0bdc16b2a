package hu.kapcsolat.portal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OwnSettingsTest extends EngineTest {
    private Visitor anna;

    @BeforeEach
    void annaIsSignedIn() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));
        anna = signedIn(ANNA);
    }

    @Test
    void aSignInFromAnEnglishBrowserLeavesTheChosenLanguageOfMessagesAlone() {
        anna.post("/account/language", "message_language", "hu");

        assertThat(signedIn(ANNA).get("/account").text("#message-language")).isEqualTo("Hungarian");
    }

    @Test
    void anAddressThatNoMailCanReachIsRefused() {
        assertThat(anna.post("/account/email", "email", "új@example.org", "password", Visitor.PASSWORD)
                        .problems())
                .contains("no accent before its @");
    }

    @Test
    void thePresentPasswordIsNoNewOne() {
        assertThat(anna.post(
                                "/account/password",
                                "current",
                                Visitor.PASSWORD,
                                "newPassword",
                                Visitor.PASSWORD,
                                "repeated",
                                Visitor.PASSWORD)
                        .problems())
                .contains("other than your present one");
    }

    @Test
    void aRequestsReviewDoesNotSayThatTheSignInHadEnded() {
        assertThat(anna.post("/services/m/complaint", "description", "Rude")
                        .page()
                        .select("#asked, #draft"))
                .extracting(Element::id)
                .containsExactly("asked");
    }
}
