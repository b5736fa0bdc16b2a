package hu.kapcsolat.browser;

/** A review step that ends on a receipt. */
record ReviewPage(Browser browser) {

    /** Returns what the receipt says. */
    String confirm() {
        browser.follow("main form button");
        return browser.text("#outcome");
    }
}
