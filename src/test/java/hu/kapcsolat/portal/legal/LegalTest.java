package hu.kapcsolat.portal.legal;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;

class LegalTest extends EngineTest {
    private LegalTexts live(String file, String content) {
        return new LegalTexts(
                new Brand(Feeds.file(file, content).getParent().toString()),
                beans.getBean(LegalOutlines.class),
                beans.getBean(TermsVersionRepository.class),
                new PublicAddress(
                        new MockEnvironment().withProperty(PublicAddress.PROPERTY, "https://portal.example.org")));
    }

    @Test
    void markdownRunsNoScriptAndKeepsThePagesOwnTitle() {
        Document page = Jsoup.parse(
                LegalController.render(
                        "# Title\n\n# Part\n\n<script>alert(1)</script> [x](javascript:alert(1)) <img src=x onerror=alert(1)>\n\n[y](javascript:alert(1))"));

        assertThat(page.select("script, img, h1, [href^=javascript]")).isEmpty();
        assertThat(page.text()).startsWith("Part <script>");
    }

    @Test
    void aRehearsalShowsTheOutlinesWithThePortalsOwnFacts() {
        assertThat(stranger().get("/login").page().select("footer a[href^=/legal]"))
                .hasSize(4);
        assertThat(stranger().get("/legal/privacy").text("main"))
                .contains("14 months after your last contract")
                .doesNotContain("${");
    }

    @Test
    void onALivePortalAMissingOrUnfinishedPageIsAProblem() {
        assertThat(live("terms.md", "Ours.").problems()).hasSize(3);
        assertThat(live("terms_en.md", "Ours. TODO").shown()).isEmpty();
    }

    @Test
    void theTermsOfADeclarationOutliveTheirChange() {
        String first = live("terms_hu.md", "The first terms.").keepTerms().orElseThrow();

        assertThat(live("terms_hu.md", "The second terms.").keepTerms())
                .isPresent()
                .isNotEqualTo(Optional.of(first));
        assertThat(stranger().get("/legal/terms?version=" + first).text("main")).contains("The first terms.");
        assertThat(stranger().get("/legal/terms?version=ő").status()).isEqualTo(404);
    }
}
