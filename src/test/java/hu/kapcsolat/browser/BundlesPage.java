package hu.kapcsolat.browser;

record BundlesPage(Browser browser) {

    String state() {
        return browser.text(".bundle .tag");
    }

    String saving() {
        return browser.text(".bundle .figure strong");
    }

    String unmet() {
        return browser.text(".bundle .unmet");
    }

    String payableIn(String month) {
        browser.choose("month", month, "#fees");
        return browser.text("#payable");
    }

    UnifyPage register() {
        browser.follow(".unmet a[href='/unify']");
        return new UnifyPage(browser);
    }

    WhatIfPage whatIf() {
        browser.follow("a[href='/bundles/what-if']");
        return new WhatIfPage(browser);
    }

    ReviewPage choose(String action) {
        browser.follow(".bundle a[href*='action=" + action + "']");
        return new ReviewPage(browser);
    }

    ReviewPage invite(String number) {
        browser.follow("a[href^='/bundles/invite']");
        browser.type("number", number);
        browser.follow("main form button");
        return new ReviewPage(browser);
    }

    ReviewPage answerInvitation() {
        browser.follow("a[href*='action=ACCEPT']");
        return new ReviewPage(browser);
    }
}
