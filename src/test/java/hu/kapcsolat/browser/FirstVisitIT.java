package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a page costs to load, and how it leaves the screen: on paper, and on a phone's home screen. */
@ResourceLock("PHONE_IN_HUNGARIAN")
class FirstVisitIT {
    private static final Device DEVICE = Device.PHONE_IN_HUNGARIAN;
    private static final long BUDGET_BYTES = 60_000;

    private final Browser browser = new Browser(DEVICE, DEVICE.demo().address());
    private final Site site = new Site(browser);

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    @Test
    void aFirstVisitFitsTheBudgetAndAsksNoOtherHost() {
        Stream.of("/login", "/how-it-works?kind=home").forEach(this::assertLight);
        site.signIn().as("HOUSEHOLD");
        Stream.of("/", "/points", "/cards", "/bundles").forEach(this::assertLight);
    }

    @Test
    void theStatementPrintsWholeAndWithoutItsControls() {
        site.signIn().as("HOUSEHOLD");
        site.points();
        browser.follow("#printable");
        browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));

        assertThat(browser.findAll("#entries tbody tr")).hasSizeGreaterThan(24);
        assertThat(browser.text("body"))
                .contains("100 200 301", "Pontegyenleg")
                .doesNotContain("Nyomtatás", "Áttekintés", "English");
    }

    @Test
    void chromiumAcceptsTheManifestAndItsIcons() {
        site.signIn();

        assertThat(browser.driver().executeCdpCommand("Page.getAppManifest", Map.of()))
                .containsEntry("errors", List.of());
        assertThat(browser.driver().executeAsyncScript("""
                fetch(document.querySelector('[rel=manifest]').href).then(answer => answer.json())
                    .then(app => Promise.all(app.icons.map(icon => fetch(icon.src).then(answer => answer.blob()).then(createImageBitmap))))
                    .then(icons => arguments[0](icons.map(icon => icon.width).join()))""")).isEqualTo("192,512");
    }

    /** Counts what crossed the wire, headers included, with an empty cache. */
    private void assertLight(String path) {
        browser.devTools("Network.clearBrowserCache", Map.of());
        browser.devTools("Network.enable", Map.of());
        browser.devTools("Network.setCacheDisabled", Map.of("cacheDisabled", true));
        browser.open(path);
        List<?> sizes = (List<?>) browser.driver().executeScript("""
                const loaded = performance.getEntries().filter(entry => 'transferSize' in entry);
                return [...new Map(loaded.map(entry => [entry.name.split('#')[0], entry.name.startsWith(location.origin) ? entry.transferSize : -1])).values()]""");

        assertThat(sizes).as("files of %s", path).hasSizeGreaterThan(5).allMatch(size -> (Long) size > 0);
        assertThat(sizes.stream().mapToLong(Long.class::cast).sum())
                .as("bytes of %s", path)
                .isLessThanOrEqualTo(BUDGET_BYTES);
    }
}
