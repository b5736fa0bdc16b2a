package hu.kapcsolat.identity.session;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Forms that stay open while things change around them. These tests send each page's own token, as a browser does. */
class TabsTest extends EngineTest {
    private static final String COMPLAINT = "/services/m/complaint";

    @BeforeEach
    void annaAndBea() {
        startWith(new Feeds().person(ANNA, BEA).sim("m", ANNA).sim("b", BEA));
        givePassword(BEA);
    }

    @Test
    void aFormIsRefusedOnceSomebodyElseIsSignedIn() {
        Visitor browser = signedIn(ANNA);
        String annas = tokenOf(browser, "/account/address");
        String anybodys = annas.substring(0, annas.indexOf('.'));

        signInOnANewDevice(browser, BEA, Visitor.PASSWORD);

        assertThat(browser.send(form("/account/address", annas).param("new_address", "Anna utca 1."))
                        .status())
                .isEqualTo(403);
        assertThat(browser.get("/account").text()).doesNotContain("Anna utca");
        assertThat(browser.send(form("/account/address", anybodys).param("new_address", "Bea utca 2."))
                        .status())
                .as("a token that names nobody")
                .isEqualTo(403);
        assertThat(browser.send(form("/account/address", tokenOf(browser, "/account/address"))
                                .param("new_address", "Bea utca 3."))
                        .location())
                .isEqualTo("/account");
    }

    @Test
    void typedTextSurvivesASignInThatRanOutButNoSecretDoes() {
        Visitor browser = signedIn(ANNA);
        String token = tokenOf(browser, COMPLAINT);
        clock.advance(Duration.ofHours(2));

        browser.send(
                form("/account/email", token).param("email", "új@example.org").param("password", Visitor.PASSWORD));
        assertThat(browser.send(form(COMPLAINT, token).param("description", "Hosszú <b>panasz</b>"))
                        .location())
                .startsWith("/login");

        assertThat(jdbc.sql("SELECT COUNT(*) FROM session WHERE attributes LIKE '%" + Visitor.PASSWORD + "%'")
                        .query(Integer.class)
                        .single())
                .isZero();
        assertThat(browser.signIn(ANNA, Visitor.PASSWORD).location()).isEqualTo(COMPLAINT);
        assertThat(browser.get(COMPLAINT).text("textarea")).isEqualTo("Hosszú <b>panasz</b>");
        assertThat(browser.get("/account/email").value("email"))
                .as("the other tab's")
                .isEqualTo("új@example.org");
        assertThat(browser.get(COMPLAINT).text("textarea")).isEmpty();
        assertThat(everyRow().get("service_request")).isEmpty();
    }

    @Test
    void whoeverSignsInNextDoesNotGetTheText() {
        Visitor browser = signedIn(ANNA);
        String token = tokenOf(browser, "/account/address");
        clock.advance(Duration.ofHours(2));
        browser.send(form("/account/address", token).param("new_address", "Anna utca 1."));

        browser.signIn(BEA, Visitor.PASSWORD);

        assertThat(browser.get("/account/address").body()).doesNotContain("Anna utca");
    }

    @Test
    void everyPasswordFieldIsKnownToBeSecret() throws IOException {
        List<String> fields = new ArrayList<>();
        for (Path template : SourceFiles.under(Path.of("src/main/resources/templates"))) {
            Pattern.compile("(?i)secret\\('(\\w+)'")
                    .matcher(Files.readString(template))
                    .results()
                    .forEach(match -> fields.add(match.group(1)));
        }

        assertThat(fields).isNotEmpty().isSubsetOf(FormDrafts.SECRET_FIELDS);
    }

    @Test
    void theSameAnswersOnANewPageAreANewChangeAndSoAreOtherAnswersOnAnOldOne() {
        Visitor browser = signedIn(ANNA);
        String request =
                browser.post(COMPLAINT, "description", "Slow", "confirm", "").location();
        String page = tokenOf(browser, request);

        Stream.of("Any news?", "Any news?", "Hello?")
                .forEach(text -> browser.send(form(request, page).param("message", text)));
        browser.send(form(request, tokenOf(browser, request)).param("message", "Hello?"));

        assertThat(browser.get(request).page().select("#history .lines").eachText())
                .endsWith("Any news?", "Hello?", "Hello?")
                .hasSize(4);
    }

    @Test
    void aNewSecretOutlastsADoublePressButNotAMinuteAndIsNeverStoredAsItIs() {
        Visitor admin = staff(StaffRole.ADMINISTRATOR).onOnePage();
        String[] kata = {"login", "kata", "full_name", "Made-up Kata", "role", "agent"};
        admin.get("/staff/admin/accounts/new");
        String password = admin.secretFrom("/staff/admin/accounts/new", kata);

        String page = admin.post("/staff/admin/accounts/new", kata).location();

        assertThat(admin.get(page).text("#secret")).isEqualTo(password);
        assertThat(stranger()
                        .post("/staff/login", "login", "kata", "password", password)
                        .location())
                .isEqualTo("/staff");
        assertThat(jdbc.sql("SELECT COUNT(*) FROM session WHERE LOCATE(?, attributes)")
                        .param(password)
                        .query(Long.class)
                        .single())
                .isZero();
        assertThat(staff(StaffRole.ADMINISTRATOR).get(page).location())
                .as("in another sign-in")
                .isEqualTo("/staff");
        clock.advance(Duration.ofMinutes(1));
        assertThat(admin.get(admin.get(page).location()).text()).contains("shown for one minute only");
    }

    @Test
    void twoRequestsAtOnceKeepEachOthersChanges() {
        SessionStore store = beans.getBean(SessionStore.class);
        StoredSession first = store.createSession();
        first.setAttribute("gone", 0);
        store.save(first);
        StoredSession second = store.findById(first.getId());

        first.setAttribute("one", 1);
        first.removeAttribute("gone");
        store.save(first);
        second.setAttribute("two", 2);
        store.save(second);

        assertThat(store.findById(first.getId()).attributes()).isEqualTo(Map.of("one", 1, "two", 2));
    }

    @Test
    void twoTabsCanResetTwoIds() {
        Visitor browser = stranger();
        browser.post("/reset", "customerId", ANNA);
        String annasForm = browser.get("/reset/code").value("customerId");
        String annasCode = latestCode();
        browser.post("/reset", "customerId", BEA);

        browser.post(
                "/reset/code", "customerId", annasForm, "code", annasCode, "newPassword", "73915", "repeated", "73915");

        assertThat(browser.get("/account").text()).contains("100 000 001");
    }

    private static String tokenOf(Visitor browser, String page) {
        return browser.get(page).page().select("main [name=_csrf]").val();
    }

    private static MockHttpServletRequestBuilder form(String path, String token) {
        return MockMvcRequestBuilders.post(path)
                .header("Referer", "http://localhost" + path)
                .param("_csrf", token);
    }
}
