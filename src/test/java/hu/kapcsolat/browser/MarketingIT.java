package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class MarketingIT extends Journey {
    private static final String HOME_REWARDS = "/rewards?account=100201009";

    @Test
    void aCampaignIsForecastAndStartedAVoucherIsBoughtAndFinanceReadsTheMonth() throws IOException {
        BackOffice office = new BackOffice(browser).signIn("administrator");
        office.admin("campaigns");
        office.open("/edit")
                .type("name_hu", "Tavasz")
                .type("multiplier", "2")
                .pick("first_month", "2027-03")
                .submit();
        browser.waitUntil(() -> {
            browser.open(browser.path());
            return browser.has("#start");
        });
        assertThat(browser.text("#added")).containsPattern("[1-9]");
        browser.follow("#start");
        office.admin("campaigns");
        office.open("/campaigns/1");
        assertThat(browser.text("#cost")).contains(device.says("November 2026", "2026. november"));

        office.admin("offers");
        office.open("/book-voucher");
        browser.find("#file")
                .sendKeys(
                        Feeds.file("codes.csv", "code\nUJ-1\n").toAbsolutePath().toString());
        browser.follow("main form button");
        assertThat(browser.text("#left")).contains("201");

        office.admin("points");
        assertThat(browser.text("#statement")).contains(device.says("Closing", "Záró állomány"));
        assertThat(browser.driver().findElements(By.cssSelector("#liability rect")))
                .hasSize(12);

        browser.driver().manage().deleteAllCookies();
        site.signIn().as("PALETTA");
        browser.open(HOME_REWARDS);
        browser.follow("#offers a[href*='book-voucher']");
        browser.follow("#by-password");
        assertThat(new RewardsPage(browser).confirm("94207")).contains("MINTA-7013");
        browser.open(HOME_REWARDS);
        assertThat(browser.text("#vouchers")).contains("MINTA-7013");
        browser.open("/how-it-works");
        assertThat(browser.text("#campaigns")).contains("Tavasz");
    }
}
