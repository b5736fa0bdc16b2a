package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.Codes;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Getting in on a phone, at a portal that has no setting changed. Its messages are read from its outbox. */
class NewDeviceIT {

    private static final String ANNA = "100000001";
    private static final String UNREACHABLE = "200000001";

    private final Jar jar = new Jar();

    @ParameterizedTest
    @EnumSource(names = {"PHONE_IN_HUNGARIAN", "PHONE_WITHOUT_JAVASCRIPT"})
    void aFirstSignInASecondDeviceAndSomebodyWhomNoMessageReaches(Device device) throws Exception {
        try (Jar.Running portal = jar.start("serve");
                Browser browser = new Browser(device, portal.address())) {
            jar.ok(
                    "import",
                    new Feeds()
                            .person(ANNA)
                            .goldSim("a", ANNA, 500)
                            .add("customers", UNREACHABLE + ",individual,Próba Győző")
                            .goldSim("u", UNREACHABLE, 700)
                            .write());

            signInFirstByTheMailsLink(browser);
            signInOnASecondDevice(browser, device);
            signInWithCodesFromStaff(browser, device, portal.address());
        }
    }

    private void signInFirstByTheMailsLink(Browser browser) {
        new Site(browser).signIn().with(ANNA, "00001");
        new ResetPage(browser).askForCode();

        browser.open(mailWith("/reset/code").replaceFirst("(?s).*(/reset/code\\S+).*", "$1"));
        browser.type("newPassword", "73915");
        browser.type("repeated", "73915");
        browser.follow("main button");

        assertThat(new OverviewPage(browser).balance()).isEqualTo(500);
        assertThat(new Site(browser).signOut().with(ANNA, "73915").balance())
                .as("on the known device")
                .isEqualTo(500);
    }

    private void signInOnASecondDevice(Browser browser, Device device) {
        Site site = anotherDevice(browser);
        site.signIn().with(ANNA, "73915");
        assertThat(browser.find("#code").getDomAttribute("autocomplete")).isEqualTo("one-time-code");
        assertThat(browser.find("#code").getDomAttribute("autofocus")).isNotNull();

        enterCode(browser, Codes.in(mailWith(device.says("signing in on a new device", "új eszközön való"))));

        assertThat(new OverviewPage(browser).balance()).isEqualTo(500);
        site.account().forgetTheOtherDevice("73915");
        assertThat(site.confirmation()).contains(device.says("is forgotten", "elfelejtettük"));
    }

    private void signInWithCodesFromStaff(Browser browser, Device device, String portal) throws Exception {
        PortalClient desk = new PortalClient();
        desk.post(
                portal + "/staff/login",
                "login=kata&password="
                        + jar.ok("staff", "set", "kata", "--name", "Made-up Kata")
                                .out()
                                .strip());
        Callable<String> codeFromStaff = () -> Jsoup.parse(desk.get(portal
                                + desk.post(portal + "/staff/customers/" + UNREACHABLE + "/code", "identified=true")
                                        .headers()
                                        .firstValue("Location")
                                        .orElseThrow())
                        .body())
                .select("#secret")
                .text();
        anotherDevice(browser).signIn().with(UNREACHABLE, "00001");
        browser.follow("button[name=hasCode]");
        assertThat(new ResetPage(browser).choose(codeFromStaff.call(), "46028").balance())
                .isEqualTo(700);

        anotherDevice(browser).signIn().with(UNREACHABLE, "46028");
        assertThat(browser.text("main"))
                .contains(device.says("Ask our customer service", "Kérjen kódot ügyfélszolgálatunktól"));
        enterCode(browser, codeFromStaff.call().toLowerCase(Locale.ROOT));

        assertThat(new OverviewPage(browser).balance()).isEqualTo(700);
    }

    private static Site anotherDevice(Browser browser) {
        browser.driver().manage().deleteAllCookies();
        return new Site(browser);
    }

    private static void enterCode(Browser browser, String code) {
        browser.type("code", code);
        browser.follow("main form button");
    }

    private String mailWith(String words) {
        Outbox outbox =
                new Outbox(new Settings(jar.data(), null, null, null, null, null, List.of()), Clock.systemUTC());
        return await().until(
                        () -> outbox.latest(10).stream()
                                .map(Outbox.Letter::body)
                                .filter(body -> body.contains(words))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }
}
