package hu.kapcsolat.browser;

record AccountPage(Browser browser) {

    void changePassword(String current, String password) {
        browser.follow("a[href='/account/password']");
        browser.type("current", current);
        browser.type("newPassword", password);
        browser.type("repeated", password);
        browser.follow("main form button");
    }

    PasskeysPage passkeys() {
        browser.follow("a[href='/account/passkeys']");
        return new PasskeysPage(browser);
    }

    String activity() {
        browser.follow("a[href='/account/activity']");
        return browser.text("main");
    }

    void forgetTheOtherDevice(String password) {
        browser.follow("a[href='/account/devices']");
        browser.follow("#devices .heading:not(:has(.tag)) a");
        browser.type("password", password);
        browser.follow("main form button");
    }
}
