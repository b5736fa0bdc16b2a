package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.openqa.selenium.OutputType;

/** Bills and the desk, on the smallest phone and in Hungarian. */
@ResourceLock("PHONE_IN_HUNGARIAN")
class ServiceDeskIT {
    private static final Device DEVICE = Device.PHONE_IN_HUNGARIAN;
    private final Browser browser = new Browser(DEVICE, DEVICE.demo().address());
    private final Site site = new Site(browser);

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    @Test
    void aCallIsDisputedFromItsBillAndAPhotoIsAttached() throws IOException {
        site.signIn().as("PAIR_HOME");
        site.bills();
        browser.follow("#months details[open] a.calls");
        new RequestPage(browser).submit();
        browser.click("#calls label:nth-child(3) input");
        String reference = new RequestPage(browser)
                .submit()
                .type("description", "Nem mi hívtuk")
                .send();
        assertThat(browser.text("main")).contains("+36 90 000 903", "1 015");

        Path photo = TestFolders.fresh("photo").resolve("kijelző.png");
        Files.write(photo, browser.driver().getScreenshotAs(OutputType.BYTES));
        browser.find("#file").sendKeys(photo.toAbsolutePath().toString());
        browser.follow("form[enctype] button");

        assertThat(browser.text("a[href*='/attachments/']")).contains("kijelző.png");
        browser.open("/bills");
        assertThat(browser.text("#months details[open]")).contains(reference);
    }

    @Test
    void theWhatIfLeadsIntoAPlanChangeThatStaffCarryOut() {
        site.signIn().as("NEAR_MISS");
        browser.open("/bundles/what-if");
        new WhatIfPage(browser).change("MOVE");
        browser.follow("#plans a:nth-child(2)");
        browser.follow("#ask");
        assertThat(browser.find("#not_before").getDomProperty("value")).isEqualTo("2027-01-01");
        browser.find("#not_before").clear();
        String reference = new RequestPage(browser).send();

        new BackOffice(browser)
                .signIn("agent")
                .take("#requests a[href$='" + reference + "']", "resolve")
                .submit()
                .submit();

        site.signIn().as("NEAR_MISS");
        browser.open("/services");
        assertThat(browser.text("#lines")).contains("Mobil L 2017");
    }

    @Test
    void aPhonedInFaultIsResolvedAndItsSubscriberReopensIt() {
        BackOffice desk = new BackOffice(browser).signIn("agent").find("Tünde Próba");
        browser.follow("#lines a");
        String reference = desk.open("/fault")
                .pick("extent", "outage")
                .type("description", "Nincs térerő")
                .send();
        desk.open("/resolve").submit().submit();

        site.signIn().as("PREPAID");
        browser.open("/requests/" + reference);
        browser.follow("main a[href$='/reopen']");

        assertThat(new RequestPage(browser)
                        .type("message", "Még mindig nincs")
                        .submit()
                        .text())
                .contains("Nincs térerő", "Újranyitva", "Még mindig nincs");
        assertThat(browser.has("#summary .pending")).isTrue();
    }

    @Test
    void anAnnouncementIsReviewedAndReachesTheOverview() {
        BackOffice desk = new BackOffice(browser).signIn("administrator");
        desk.admin("announcements");
        desk.open("/new/terms")
                .pick("audience", "phone")
                .type("title_hu", "Új percdíjak")
                .type("text_hu", "A helyi hívás díja 2 forinttal nő.")
                .submit()
                .submit();

        site.signIn().as("PAIR_HOME");
        browser.follow("main a[href^='/announcements/']:not([hidden])");
        assertThat(browser.text("main")).containsAnyOf("2 forinttal", "Munka a tévéhálózaton");
        site.overview();
        assertThat(browser.text("main")).contains("Új percdíjak");
    }

    @Test
    void anUploadFarOverTheLimitIsToldSo() throws IOException {
        site.signIn().as("PAIR_HOME");
        browser.open("/services");
        browser.follow("#lines a");
        browser.follow("#kinds a[href$='/complaint']");
        new RequestPage(browser).type("description", "Nagy melléklet").send();
        browser.find("#file")
                .sendKeys(Files.write(TestFolders.fresh("large").resolve("a.pdf"), new byte[60 << 20])
                        .toAbsolutePath()
                        .toString());
        browser.expectInConsole("status of 413");

        browser.follow("form[enctype] button");

        assertThat(browser.text("main")).contains("túl");
    }

    @Test
    void largeTextLeavesTheTabsApartAndTheNumberOnItsCard() {
        site.signIn().as("PAIR_HOME");
        site.cards();

        assertThat(browser.driver().executeScript("""
        document.documentElement.style.fontSize = '200%';
        document.querySelector('.card-number').style.fontSize = '2rem';
        return [...document.querySelectorAll('.tabs, .tabs a, .card, .card-number')].filter(each => each.scrollWidth > each.clientWidth).length""")).isEqualTo(0L);
    }
}
