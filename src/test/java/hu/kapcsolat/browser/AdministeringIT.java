package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock("DARK_DESKTOP_IN_ENGLISH")
class AdministeringIT {
    private static final Device DEVICE = Device.DARK_DESKTOP_IN_ENGLISH;

    @Test
    void anAdministratorReadsAsASubscriberUploadsAndSeesTheTotals() throws IOException {
        try (Browser browser = new Browser(DEVICE, DEVICE.demo().address())) {
            BackOffice office = new BackOffice(browser).signIn("administrator").find("minta anna");
            browser.follow("#view");
            assertThat(browser.text(".banner.viewing")).contains("Minta Anna");
            browser.open("/account/address");
            assertThat(List.of(
                            browser.find("main button").isDisplayed(),
                            browser.find("#new_address").isEnabled()))
                    .containsOnly(false);
            browser.follow("#stop-viewing");
            assertThat(office.open("/points")
                            .pick("direction", "add")
                            .type("points", "5")
                            .type("reason", "Goodwill")
                            .submit()
                            .text())
                    .contains("The balance goes from");

            RequestPage upload = office.admin("feeds");
            browser.find("#files")
                    .sendKeys(Files.writeString(
                                    TestFolders.fresh("upload").resolve("offers.csv"),
                                    "offer_id,name_hu,points,from\nmug,Bögre,90000,2030-01-01\n")
                            .toAbsolutePath()
                            .toString());
            upload.submit();
            browser.waitUntil(() -> browser.has("#job form"));
            upload.submit();
            browser.waitUntil(() -> browser.text("#job").endsWith("Imported."));
            assertThat(office.admin("erase")
                            .type("erased_customer", "100200301")
                            .submit()
                            .text())
                    .contains("cannot be erased yet", "has not ended");
            assertThat(office.admin("offers").text()).contains("Bögre");
            assertThat(office.admin("partners").text()).contains("Minta Bolt");
            assertThat(office.admin("points").browser().has("svg.chart")).isTrue();
        }
    }
}
