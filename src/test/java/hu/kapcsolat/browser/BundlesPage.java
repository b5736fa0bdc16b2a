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
}
