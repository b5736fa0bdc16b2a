package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Subscribers on the smallest phone, in Hungarian. */
@ResourceLock("PHONE_IN_HUNGARIAN")
class RequestsIT {
    private static final Device DEVICE = Device.PHONE_IN_HUNGARIAN;

    private final Browser browser = new Browser(DEVICE, DEVICE.demo().address());
    private final Site site = new Site(browser);

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    @Test
    void eachKindIsFiledAndOneIsAnsweredAndWithdrawn() {
        site.signIn().as("BUSINESS");
        site.request("Ritmus", "barring").pick("barring", "6").send();
        site.request("Ritmus", "transfer")
                .type("new_holder", "Minta Bea")
                .type("new_holder_contact", "bea@example.org")
                .pick("agreed", "true")
                .send();
        site.request("Ritmus", "dispute")
                .pick("invoice", "2026-11")
                .type("item", "Havidíj")
                .type("amount", "500")
                .type("description", "Sok")
                .send();
        assertThat(site.request("Ritmus", "suspension").submit().text()).contains("Díja 1 500 Ft");
        new RequestPage(browser).submit();
        assertThat(site.request("Ritmus", "cancellation").submit().browser().has("#preview"))
                .isTrue();
        new RequestPage(browser).submit();
        site.request("Ritmus", "complaint").type("description", "Lassú").send();
        assertThat(new RequestPage(browser)
                        .type("message", "Már nem az")
                        .submit()
                        .text())
                .contains("Már nem az");
        browser.follow("#withdraw");
        assertThat(new RequestPage(browser).submit().text()).contains("Visszavonva");
        browser.follow(".back");
        assertThat(browser.findAll("#requests .pending")).hasSize(7);
    }

    @Test
    void aRelocationPrivacyAndContactDetails() {
        site.signIn().as("DEBT");
        assertThat(site.request("Digitális", "relocation").submit().text()).contains("Kérjük, adja meg");
        new RequestPage(browser).type("new_address", "Új utca 1.").send();
        site.account();
        browser.follow("a[href='/account/privacy']");
        browser.follow("#choices a");
        assertThat(new RequestPage(browser).pick("research", "true").submit().text())
                .contains("piackutatással: igen");
        site.account();
        browser.follow("a[href='/account/email']");
        new RequestPage(browser)
                .type("email", "uj@example.org")
                .type("password", "29471")
                .submit();
        site.mailbox();
        String code = browser.text("main").replaceAll(".*?A kódja: (\\d{6}).*", "$1");
        browser.open("/account/email/code");
        assertThat(new RequestPage(browser).type("code", code).submit().text()).contains("uj@example.org");
    }
}
