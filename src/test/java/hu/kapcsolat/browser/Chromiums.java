package hu.kapcsolat.browser;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Starting Chromium costs more than most journeys, so one is used again, with a new tab and no cookies. */
final class Chromiums {
    /** Held so that its level stays: Selenium warns of DevTools versions that these tests do not use. */
    private static final java.util.logging.Logger SELENIUM_LOG =
            java.util.logging.Logger.getLogger("org.openqa.selenium");

    private static final Map<Device, Queue<ChromeDriver>> IDLE = new ConcurrentHashMap<>();

    private Chromiums() {}

    static ChromeDriver take(Device device) {
        return Optional.ofNullable(idle(device).poll()).orElseGet(() -> start(device));
    }

    static void giveBack(Device device, ChromeDriver driver) {
        String used = driver.getWindowHandle();
        String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        driver.switchTo().window(used).close();
        driver.switchTo().window(fresh);
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        // Reading the console empties it.
        driver.manage().logs().get(LogType.BROWSER);
        idle(device).add(driver);
    }

    private static Queue<ChromeDriver> idle(Device device) {
        return IDLE.computeIfAbsent(device, any -> new ConcurrentLinkedQueue<>());
    }

    private static ChromeDriver start(Device device) {
        ChromeDriverService.Builder service = new ChromeDriverService.Builder();
        Optional.ofNullable(System.getenv("CHROMEDRIVER"))
                .ifPresent(path -> service.usingDriverExecutable(new File(path)));
        SELENIUM_LOG.setLevel(java.util.logging.Level.SEVERE);
        ChromeDriver driver = new ChromeDriver(service.build(), options(device));
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        return driver;
    }

    private static ChromeOptions options(Device device) {
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        // No page lives long enough to gain from optimising axe, or from collecting its garbage early.
                        "--js-flags=--max-opt=1 --no-flush-bytecode --min-semi-space-size=64 --max-semi-space-size=64",
                        // Each new tab then joins the process that has compiled axe already.
                        "--renderer-process-limit=1",
                        "--process-per-site",
                        "--disable-site-isolation-trials",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
                        "--accept-lang=" + device.language);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        Optional.ofNullable(System.getenv("CHROME_BIN")).ifPresent(options::setBinary);
        options.setExperimentalOption(
                "prefs", Map.of("profile.managed_default_content_settings.javascript", device.scripted ? 1 : 2));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        return options;
    }
}
