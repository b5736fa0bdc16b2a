package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SigningInIT extends Journey {

    @Test
    void aFirstTimerChoosesAPasswordByCodeAndLaterChangesIt() {
        site.signIn().with("100 200 605", "00605");
        assertThat(browser.path()).isEqualTo("/first-time");
        ResetPage setUp = new ResetPage(browser);
        setUp.askForCode();
        String code = site.mailbox().takeCode();

        setUp.choose(code, "12345");
        assertThat(site.problems()).contains(device.says("rising or falling", "növekvő vagy csökkenő"));
        browser.waitUntil(() -> "problems".equals(browser.focusedId()));
        assertThat(setUp.choose(code, "31847").balance()).isPositive();

        site.account().changePassword("31847", "74813");
        assertThat(site.confirmation()).contains(device.says("password is changed", "Módosítottuk"));
        site.signOut().with("100200605", "31847");
        assertThat(site.problems())
                .isEqualTo(device.says(
                        "The customer ID or the password is wrong", "Hibás az ügyfél-azonosító vagy a jelszó"));
        assertThat(new SignInPage(browser).with("100200605", "74813").balance()).isPositive();
    }

    @Test
    void aForgottenPasswordIsResetAndNothingPrivateOutlivesSignOut() {
        ResetPage reset = site.signIn().forgotPassword().forId("100200807");
        reset.askForCode();

        assertThat(reset.choose(site.mailbox().takeCode(), "90416").glance())
                .contains(device.says("Gold card", "Aranykártya"));
        site.cards();
        site.signOut();
        browser.driver().navigate().back();
        browser.waitUntil(() -> browser.path().equals("/login"));
        assertThat(browser.has(".card")).isFalse();
    }

    @Test
    void aPrepaidSubscriberWithNoEmailGetsFromNothingToTheirBalance() {
        site.signIn().with("100201312", "01312");
        ResetPage setUp = new ResetPage(browser);
        setUp.askForCode();
        MailboxPage phone = site.mailbox();
        assertThat(phone.subjects()).startsWith("SMS");
        assertThat(setUp.choose(phone.takeCode(), "58204").balance()).isPositive();

        browser.driver().manage().deleteAllCookies();
        assertThat(site.signIn().with("100201312", "58204").balance())
                .as("the demo's own need no code")
                .isPositive();
    }

    @Test
    void typedTextOutlastsBackReloadTheOtherLanguageAndTheSignIn() {
        site.signIn().as("BUSINESS");
        RequestPage complaint = site.request("Optinet", "complaint")
                .type("description", "Hosszú panasz")
                .submit();
        browser.expectBanners();
        site.points();
        // Without scripts the browser asks whether to send the form again, and Reload says yes.
        browser.replacing("main", () -> {
            browser.driver().navigate().back();
            browser.driver().navigate().refresh();
        });
        assertThat(browser.find("[name=description]").getDomProperty("value")).isEqualTo("Hosszú panasz");
        browser.follow("#language");
        complaint.submit();
        browser.follow("#language");
        assertThat(browser.find("#description").getDomProperty("value")).isEqualTo("Hosszú panasz");
        complaint.submit();

        browser.driver().manage().deleteCookieNamed("kapcsolat-session");
        complaint.submit();
        new SignInPage(browser).with("100200908", "38164");
        assertThat(browser.find("#description").getDomProperty("value")).isEqualTo("Hosszú panasz");
    }
}
