package hu.kapcsolat.browser;

import java.util.regex.Pattern;

record MailboxPage(Browser browser) {

    /** Reads the latest code and goes back to the page that asks for it. */
    String takeCode() {
        String code = Pattern.compile("\\b\\d{6}\\b")
                .matcher(browser.text(".lines"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        browser.follow(".back");
        return code;
    }

    String subjects() {
        return browser.text("article h2");
    }
}
