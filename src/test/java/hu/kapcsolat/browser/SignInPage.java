package hu.kapcsolat.browser;

record SignInPage(Browser browser) {

    OverviewPage with(String customerId, String password) {
        browser.type("customerId", customerId);
        browser.type("password", password);
        browser.follow("form[action='/login'] button");
        return new OverviewPage(browser);
    }

    OverviewPage as(String persona) {
        browser.follow("button[value=" + persona + "]");
        return new OverviewPage(browser);
    }

    ResetPage forgotPassword() {
        browser.follow("a[href='/reset']");
        return new ResetPage(browser);
    }

    void withPasskey() {
        browser.follow("#passkey");
    }
}
