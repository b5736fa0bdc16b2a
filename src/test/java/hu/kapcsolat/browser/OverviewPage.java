package hu.kapcsolat.browser;

import java.util.List;
import org.openqa.selenium.WebElement;

record OverviewPage(Browser browser) {

    long balance() {
        return Long.parseLong(browser.text("#balance").replaceAll("\\D", ""));
    }

    String glance() {
        return browser.text(".glance");
    }

    /** Balance, next expiry, card and bundle, all above the tab bar. */
    boolean answersOnTheFirstScreen() {
        return (Boolean) browser.driver().executeScript("""
                const tabs = document.querySelector('.tabs').getBoundingClientRect().top;
                return document.querySelector('.glance').getBoundingClientRect().bottom <= (tabs > 200 ? tabs : innerHeight)""");
    }

    String attention() {
        return browser.text("#attention");
    }

    List<String> accounts() {
        return browser.findAll(".standing h2").stream().map(WebElement::getText).toList();
    }

    String scores() {
        browser.follow(".standing a[href^='/points/scores']");
        return browser.text(".entries");
    }

    RewardsPage rewards() {
        browser.follow(".balance a");
        return new RewardsPage(browser);
    }
}
