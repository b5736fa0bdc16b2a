package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingIT extends Journey {

    @Test
    void theHouseholdSeesItsPointsTheirSumsAndItsBundle() {
        OverviewPage overview = site.signIn().with("100200301", "52840");
        assertThat(overview.glance())
                .contains(
                        device.says("on 31 December 2026", "2026. december 31."),
                        device.says("Premium card, Platinum", "Prémiumkártya, Platina"),
                        "Magenta1");
        assertThat(overview.answersOnTheFirstScreen()).isTrue();

        PointsPage points = site.points();
        assertThat(points.chartBars()).isEqualTo(25);
        assertThat(points.only("CREDIT").amounts()).hasSize(12).allMatch(amount -> amount.startsWith("+"));
        List<String> secondPage = points.older().amounts();
        browser.driver().navigate().refresh();
        assertThat(points.amounts()).isEqualTo(secondPage);
        assertThat(points.download()).contains(device.says(",Points for November 2026,", "november havi pontok;"));
        assertThat(points.openFirst(device.scripted))
                .contains(device.says("Total ", "Összesen ") + secondPage.get(0).substring(1));

        BundlesPage bundles = site.bundles();
        assertThat(bundles.state()).isEqualTo(device.says("Active", "Aktív"));
        assertThat(bundles.saving()).isEqualTo(device.says("2,972 Ft", "2 972 Ft"));
        assertThat(bundles.payableIn("2018-06")).isEqualTo(device.says("12,990 Ft", "12 990 Ft"));

        site.switchLanguage();
        site.cards();
        assertThat(site.heading()).isEqualTo(device.says("Az Ön Kapcsolat kártyái", "Your cards"));
    }

    @Test
    void aCustomerWithoutACardLearnsWhatIsMissing() {
        OverviewPage overview = site.signIn().as("NEAR_MISS");

        assertThat(overview.glance())
                .contains(device.says(
                        "Score 35 more by 31 December 2026 to reach Gold from 1 February 2027",
                        "még 35 pontértéket ér el, 2027. február 1-jétől Arany"));
        assertThat(overview.scores()).contains(device.says("there was no card yet", "nem volt kártyája"));
        assertThat(site.points().amounts()).isEmpty();
        assertThat(site.cards().number()).isEmpty();
        assertThat(site.bundles().state()).isEmpty();

        browser.expectInConsole("status of 404");
        browser.open("/points/entries/100200301-1");
        assertThat(site.heading()).isEqualTo(device.says("We cannot find that page", "Nem találjuk ezt az oldalt"));
    }

    @Test
    void aStrangerWorksOutWhatAHomeWouldEarn() {
        site.signIn();
        browser.follow("main a[href='/how-it-works']");
        browser.choose("kind", "home", "#calculator");
        browser.type("net", "12 500");
        browser.replacing("#calculator", () -> browser.click("#work-out"));

        assertThat(browser.text("#estimate"))
                .contains(device.says("score 600: that is Platinum", "pontértéke 600, ez Platina"));
    }

    @Test
    void aDebtIsExplainedAndABusinessSeesEachAccount() {
        assertThat(site.signIn().as("DEBT").attention())
                .contains(device.says("Overdue bill since 15 November", "Lejárt számlatartozás"));
        assertThat(site.signOut().as("BUSINESS").accounts()).hasSize(3).doesNotHaveDuplicates();

        PointsPage points = site.points();
        browser.choose("account", browser.find("#account option:nth-child(2)").getDomAttribute("value"), "#page");
        assertThat(points.amounts()).as("a business's home services").isEmpty();
        assertThat(browser.path()).contains("account=100200908");
        assertThat(browser.find("#language").getDomAttribute("href")).contains("account=100200908");
    }
}
