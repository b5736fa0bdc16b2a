package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticatorOptions;

/** What can go wrong only where scripts run: htmx steps, the warning before sign-out, and passkeys. */
@ResourceLock("DARK_DESKTOP_IN_ENGLISH")
class ScriptedIT {
    private static final Device DEVICE = Device.DARK_DESKTOP_IN_ENGLISH;

    private final Browser browser = new Browser(DEVICE, DEVICE.demo().address());
    private final Site site = new Site(browser);

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    @Test
    void anExpiredSignInTakesTheWholeWindowToSignInAndBackAfterAGetOrAPost() {
        site.signIn().as("HOUSEHOLD");
        site.points().older();
        String page = browser.path();

        expireSignIn();
        browser.follow(".entries summary");
        assertThat(List.of(browser.path(), site.heading())).containsExactly("/login?ended", "Sign in");
        new SignInPage(browser).with("100200301", "52840");
        assertThat(browser.path()).isEqualTo(page).contains("page=2");

        browser.open("/account/password");
        expireSignIn();
        browser.follow("main form button");
        new SignInPage(browser).with("100200301", "52840");
        assertThat(browser.path()).isEqualTo("/account/password");
    }

    @Test
    void backReloadAndAReopenedTabShowWholePagesAndNothingOutlivesSignOut() {
        site.signIn().as("HOUSEHOLD");
        PointsPage points = site.points().only("EXPIRY");
        String filtered = browser.path();
        points.only("CREDIT");

        for (Runnable step : List.<Runnable>of(
                browser.driver().navigate()::back,
                browser.driver().navigate()::refresh,
                () -> browser.open(filtered))) {
            browser.replacing("main", step);
            assertThat(browser.has(".tabs")).isTrue();
            assertThat(points.amounts()).isNotEmpty().allMatch(amount -> amount.startsWith("−"));
        }

        points.only("CREDIT");
        site.signOut();
        browser.driver().navigate().back();
        browser.waitUntil(() -> browser.has("#customerId"));
        assertThat(browser.has("#statement, #balance")).isFalse();
        assertThat(browser.driver()
                        .executeScript("return JSON.stringify([localStorage, sessionStorage])")
                        .toString())
                .doesNotContain("statement");
    }

    @Test
    void a422ShowsTheFieldErrorsAndA500OrNoAnswerAMessageWithFocusKept() {
        site.signIn().as("HOUSEHOLD");
        browser.open("/account/password");
        browser.follow("main form button");
        assertThat(site.problems()).contains("Enter the 5 digits");
        assertThat(browser.focusedId()).isEqualTo("problems");

        site.points();
        browser.expectInConsole("500");
        // Asked for directly, the error route answers 500.
        browser.driver()
                .executeScript(
                        "addEventListener('htmx:configRequest', step => step.detail.path = '/error', {once: true})");
        browser.find("#older").sendKeys(Keys.ENTER);
        browser.waitUntil(() -> browser.text("#toast").startsWith("That did not work"));
        assertThat(browser.focusedId()).isEqualTo("older");

        browser.devTools("Network.enable", Map.of());
        browser.devTools("Network.setBlockedURLs", Map.of("urls", List.of("*")));
        browser.find("#older").sendKeys(Keys.ENTER);
        browser.waitUntil(() -> browser.text("#toast").startsWith("No answer came"));
        assertThat(browser.focusedId()).isEqualTo("older");
        assertThat(browser.find("#toast").isDisplayed()).isTrue();
    }

    @Test
    void thePolicyReallyForbidsInlineScriptAndStyle() {
        site.signIn().as("HOUSEHOLD");

        Object ran = browser.driver().executeScript("""
                document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}));
                document.body.setAttribute('style', 'display: none');
                return window.ran === true || getComputedStyle(document.body).display === 'none'""");

        assertThat(ran).isEqualTo(false);
    }

    @Test
    void aWarningComesBeforeTheIdleLimitAndStayingPutsItOff() {
        site.signIn().as("HOUSEHOLD");

        browser.driver().executeScript("const real = Date.now; Date.now = () => real() + 28 * 60 * 1000");
        browser.waitUntil(() -> browser.has("dialog[open]"));
        browser.audit();
        assertThat(browser.text("dialog")).contains("sign you out in two minutes");
        browser.click("#stay");

        browser.waitUntil(() -> !browser.has("dialog[open]"));
    }

    @Test
    void aPasskeyIsAddedUsedRenamedAndRemoved() {
        browser.driver()
                .addVirtualAuthenticator(new VirtualAuthenticatorOptions()
                        .setHasResidentKey(true)
                        .setHasUserVerification(true)
                        .setIsUserVerified(true));
        site.signIn().as("NEAR_MISS");
        site.account().passkeys().add("My phone", "81736");

        site.signOut().withPasskey();
        assertThat(site.heading()).contains("Piroska");
        assertThat(site.account().activity()).contains("Passkey added", "Chrome, Linux");

        site.account().passkeys().rename("Old phone").remove("81736");
        assertThat(site.confirmation()).isEqualTo("The passkey “Old phone” has been removed.");
        site.signOut().withPasskey();
        assertThat(site.confirmation()).startsWith("We do not know that passkey");
    }

    @Test
    void textThatIsLeftInAFormWaitsOutOfSightForTheNextSignIn() {
        site.signIn().as("BUSINESS");
        site.request("Optinet", "complaint").type("description", "Half a thought");
        expireSignIn();

        browser.driver().executeScript("const real = Date.now; Date.now = () => real() + 31 * 60 * 1000");
        browser.waitUntil(() -> site.heading().equals("Your sign-in has ended"));
        browser.audit();
        browser.expectBanners();
        browser.follow("main button");
        new SignInPage(browser).with("100200908", "38164");

        assertThat(browser.find("#description").getDomProperty("value")).isEqualTo("Half a thought");
    }

    @Test
    void aFormInOneTabCannotActForWhoeverSignsInFromAnother() {
        site.signIn().as("BUSINESS");
        browser.open("/account/address");
        browser.type("new_address", "Rossz utca 1.");
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(org.openqa.selenium.WindowType.TAB);
        browser.driver().get(DEVICE.demo().address() + "/login");
        browser.driver().executeScript("arguments[0].click()", browser.find("button[value=DEBT]"));
        browser.waitUntil(() -> browser.has(".tabs"));
        browser.driver().close();
        browser.driver().switchTo().window(first);

        browser.expectInConsole("403");
        browser.follow("main form button");

        assertThat(site.heading()).isEqualTo("Somebody else is signed in now");
        site.account();
        assertThat(browser.text("main")).contains("Példa Dénes").doesNotContain("Rossz utca");
    }

    /** To the portal, a sign-in that has expired and one whose cookie has gone are the same. */
    private void expireSignIn() {
        browser.driver().manage().deleteCookieNamed("kapcsolat-session");
        browser.driver().manage().addCookie(new Cookie("kapcsolat-session", "unknown0"));
    }
}
