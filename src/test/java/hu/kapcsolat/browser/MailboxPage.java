package hu.kapcsolat.browser;

import hu.kapcsolat.support.Codes;

record MailboxPage(Browser browser) {

    /** Reads the latest code and goes back to the page that asks for it. */
    String takeCode() {
        String code = Codes.in(browser.text(".lines"));
        browser.follow(".back");
        return code;
    }

    String subjects() {
        return browser.text("article h2");
    }
}
