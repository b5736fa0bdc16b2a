package hu.kapcsolat.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.core.io.ClassPathResource;

/** A real Chromium. Every page that it lands on is audited: axe, the console, translations and sideways scroll. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String RUN_AXE = """
  if (!window.axe) loadAxe();
  axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'], resultTypes: ['violations'], preload: false})
      .then(found => found.violations.map(rule => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`))
      .then(arguments[0], failure => arguments[0]([String(failure)]))""";

    /** Each command to the browser costs more than its script, so one gathers all that the audit looks at. */
    private static final String INSPECT = """
            const brief = elements => elements.map(each => each.outerHTML.slice(0, 80)).join(' ');
            const all = selector => [...document.querySelectorAll(selector)];
            return {
                path: location.pathname + location.search,
                text: document.body.innerText,
              banners: all('main > #draft, main > [role=alert]').map(each => each.innerText).join(' '),
                tooWide: document.documentElement.scrollWidth <= innerWidth ? '' : brief(all('body *')
                    .filter(each => each.getBoundingClientRect().right > innerWidth || each.scrollWidth > each.clientWidth + 1)) || 'something',
                tooSmall: brief(all('button, .button, .way, .back, .choice, .tabs a, .actions a, footer a, select, summary, input:not(.choice *)')
                    .filter(each => each.checkVisibility() && Math.min(each.offsetWidth, each.offsetHeight) < 44))
            }""";

    private static final String IS_REPLACED = """
            return [...document.querySelectorAll(arguments[0])].some(each => each !== window.partToReplace)
                && !document.querySelector('.htmx-request, .htmx-settling, .htmx-added')
                && document.readyState === 'complete'""";

    /** Pages that axe has seen, which need no second look. */
    private static final Set<String> AUDITED = ConcurrentHashMap.newKeySet();

    /** Chromium logs every answer from 400 up. A form with errors is a 422 by design. */
    private final Set<String> expectedInConsole = new HashSet<>(Set.of("status of 422"));

    private boolean expectsBanners;

    private final Device device;
    private final String address;
    private final ChromeDriver driver;

    Browser(Device device, String address) {
        this.device = device;
        this.address = address;
        driver = Chromiums.take(device);
        // Sent once and not with every audit, which would double the time of a journey. Only a page that is audited
        // runs it.
        devTools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", "function loadAxe() {" + axe() + "\n}"));
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", device.width, "height", device.height, "deviceScaleFactor", 1, "mobile", false));
        String scheme = device == Device.DARK_DESKTOP_IN_ENGLISH ? "dark" : "light";
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static String axe() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ChromeDriver driver() {
        return driver;
    }

    void devTools(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand(command, parameters);
    }

    void open(String path) {
        driver.get(address + path);
        audit();
    }

    String path() {
        return driver.getCurrentUrl().substring(address.length()).replaceFirst("#.*", "");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return !findAll(selector).isEmpty();
    }

    String text(String selector) {
        return String.valueOf(driver.executeScript(
                        "return [...document.querySelectorAll(arguments[0])].map(each => each.innerText).join(' ')",
                        selector))
                .replaceAll("[\\s\\u00a0]+", " ")
                .strip();
    }

    void type(String id, String text) {
        reach(id);
        WebElement field = find("#" + id);
        field.clear();
        field.sendKeys(text);
    }

    void click(String selector) {
        WebElement target = find(selector);
        if (device.byKeyboard()) {
            new Keyboard(driver).press(target);
            return;
        }
        // Chromium would scroll it only as far as the edge, under the tab bar.
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", target);
        target.click();
    }

    /** Clicks something that leads to another page, by a page load or by htmx. */
    void follow(String selector) {
        replacing("main", () -> click(selector));
    }

    /** Does something that replaces a part of the page, or with JavaScript off all of it. */
    void replacing(String part, Runnable action) {
        assertThat(driver.executeScript("return !!(window.partToReplace = document.querySelector(arguments[0]))", part))
                .as("the page has %s", part)
                .isEqualTo(true);
        action.run();
        waitUntil(() -> Boolean.TRUE.equals(driver.executeScript(IS_REPLACED, part)));
        audit();
    }

    /** Picks an option of a form that htmx sends by itself, and that otherwise has a button. */
    void choose(String id, String value, String part) {
        replacing(part, () -> {
            reach(id);
            new Select(find("#" + id)).selectByValue(value);
            if (!device.scripted) {
                click("form:has(#" + id + ") button");
            }
        });
    }

    private void reach(String id) {
        if (device.byKeyboard()) {
            new Keyboard(driver).reach(find("#" + id));
        }
    }

    void waitUntil(BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(any -> condition.getAsBoolean());
    }

    String focusedId() {
        return driver.switchTo().activeElement().getDomAttribute("id");
    }

    void expectInConsole(String text) {
        expectedInConsole.add(text);
    }

    /** From now on a page may warn, or say that it holds a draft. */
    void expectBanners() {
        expectsBanners = true;
    }

    void audit() {
        Map<?, ?> page = (Map<?, ?>) driver.executeScript(INSPECT);
        Object path = page.get("path");
        String text = (String) page.get("text");
        assertThat(text).as("text of %s", path).doesNotContain("??", "null", "{0}");
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .as("console of %s", path)
                .filteredOn(entry -> entry.getLevel().intValue() >= java.util.logging.Level.WARNING.intValue())
                .allMatch(entry -> expectedInConsole.stream().anyMatch(entry.getMessage()::contains));
        if (!expectsBanners) {
            assertThat(page.get("banners")).as("a banner on %s", path).isEqualTo("");
        }
        assertThat(page.get("tooWide"))
                .as("what makes %s scroll sideways", path)
                .isEqualTo("");
        assertThat(page.get("tooSmall"))
                .as("touch targets under 44 px on %s", path)
                .isEqualTo("");
        if (device.scripted && AUDITED.add(device + text)) {
            assertThat((List<?>) driver.executeAsyncScript(RUN_AXE))
                    .as("axe on %s", path)
                    .isEmpty();
        }
    }

    @Override
    public void close() {
        Chromiums.giveBack(device, driver);
    }
}
