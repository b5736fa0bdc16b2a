package hu.kapcsolat.browser;

/** The first-time and forgotten-password pages, and the code page after them. */
record ResetPage(Browser browser) {

    ResetPage forId(String customerId) {
        browser.type("customerId", customerId);
        return this;
    }

    void askForCode() {
        browser.follow("main button");
    }

    OverviewPage choose(String code, String password) {
        browser.type("code", code);
        browser.type("newPassword", password);
        browser.type("repeated", password);
        browser.follow("main button");
        return new OverviewPage(browser);
    }
}
