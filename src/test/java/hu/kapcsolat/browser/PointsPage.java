package hu.kapcsolat.browser;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.TestFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebElement;

record PointsPage(Browser browser) {

    List<String> amounts() {
        return browser.findAll(".entries .amount").stream()
                .map(WebElement::getText)
                .toList();
    }

    PointsPage only(String kind) {
        browser.choose("kind", kind, "#statement");
        return this;
    }

    PointsPage older() {
        browser.replacing("#statement", () -> browser.click("#older"));
        return this;
    }

    /** Opens the first entry: in place with htmx, and otherwise on a page of its own. */
    String openFirst(boolean scripted) {
        browser.replacing(".detail", () -> {
            browser.click(".entries summary");
            if (!scripted) {
                browser.click(".detail a");
            }
        });
        return browser.find(".detail").getText().replaceAll("[\\s\\u00a0]+", " ");
    }

    int chartBars() {
        return browser.findAll(".chart rect").size();
    }

    String download() {
        Path folder = TestFolders.fresh("download");
        browser.devTools("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.click("#download");
        Path file = folder.resolve("kapcsolat-2026-12-10.csv");
        browser.waitUntil(() -> file.toFile().length() > 0);
        return Jar.read(file);
    }
}
