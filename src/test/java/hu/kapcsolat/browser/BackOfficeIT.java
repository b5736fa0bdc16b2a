package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@Order(3)
class BackOfficeIT {
    private static final Device DEVICE = Device.DARK_DESKTOP_IN_ENGLISH;

    /** The portal is started again four days on, so that the repair is really late. */
    @Test
    void aFaultRepairedLatePaysItsPenaltyOnThePageAndInTheExport() {
        Jar jar = new Jar();
        jar.ok(
                "import",
                new Feeds()
                        .person("100000001")
                        .add("contracts", "tel,100000001,phone,2020-01-01")
                        .add("plans", "tel,2020-01-01,Hoppá,4000")
                        .add("charges", "2026-11,tel,7000,,9000")
                        .write());
        String password =
                jar.ok("staff", "set", "kata", "--name", "Made-up Kata").out().strip();
        String fault;
        try (Jar.Running portal = jar.start("serve");
                Browser browser = new Browser(DEVICE, portal.address())) {
            String code = codeFrom(signIn(browser, password));
            browser.open("/reset");
            browser.type("customerId", "100000001");
            browser.follow("button[name=hasCode]");
            new RequestPage(browser)
                    .type("code", code)
                    .type("newPassword", "52840")
                    .type("repeated", "52840")
                    .submit();
            fault = new Site(browser)
                    .request("Hoppá", "fault")
                    .pick("extent", "outage")
                    .type("description", "No tone")
                    .send();
        }
        try (Jar.Running portal = jar.with("KAPCSOLAT_TODAY", "2026-12-14").start("serve");
                Browser browser = new Browser(DEVICE, portal.address())) {
            RequestPage review = signIn(browser, password)
                    .take("#requests tr:has(.overdue) th a", "resolve")
                    .submit();
            assertThat(review.text()).containsPattern("Penalty: [24],[48]00 Ft");
            review.submit();
            String code = codeFrom(new BackOffice(browser));
            new Site(browser).signIn().with("100000001", "52840");
            browser.follow("#no-code");
            new RequestPage(browser).type("code", code).submit();
            browser.open("/requests/" + fault);
            String forints = browser.text("#payout strong").replaceAll("\\D", "");
            // One started day only if real midnight fell between the two halves.
            assertThat(browser.text("#payout"))
                    .containsPattern("4,800 Ft 2 started days × 8 × 300 Ft|2,400 Ft 1 started day ");
            assertThat(jar.ok("export", "penalties").out())
                    .contains("1," + fault + ",100000001,tel,fault,penalty," + forints);
        }
    }

    private static String codeFrom(BackOffice desk) {
        desk.find("100000001").open("/code").pick("identified", "true").submit();
        return desk.browser().text("#secret");
    }

    private static BackOffice signIn(Browser browser, String password) {
        browser.open("/staff/login");
        new RequestPage(browser)
                .type("login", "kata")
                .type("password", password)
                .submit();
        return new BackOffice(browser);
    }
}
