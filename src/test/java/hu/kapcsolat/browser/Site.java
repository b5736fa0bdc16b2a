package hu.kapcsolat.browser;

/** What every page has, and the ways to each of the others. */
record Site(Browser browser) {

    SignInPage signIn() {
        browser.open("/login");
        return new SignInPage(browser);
    }

    OverviewPage overview() {
        tab("/");
        return new OverviewPage(browser);
    }

    PointsPage points() {
        tab("/points");
        return new PointsPage(browser);
    }

    CardsPage cards() {
        tab("/points");
        sibling("/cards");
        return new CardsPage(browser);
    }

    BundlesPage bundles() {
        tab("/services");
        sibling("/bundles");
        return new BundlesPage(browser);
    }

    void bills() {
        tab("/services");
        sibling("/bills");
    }

    AccountPage account() {
        tab("/account");
        return new AccountPage(browser);
    }

    /** The form of a kind of request, on the service with that text in its row. */
    RequestPage request(String service, String kind) {
        browser.open("/services");
        browser.replacing(
                "main",
                () -> browser.click("#lines a:nth-child("
                        + (1
                                + browser.findAll("#lines a").stream()
                                        .takeWhile(row -> !row.getText().contains(service))
                                        .count())
                        + ")"));
        browser.follow("#kinds a[href$='/" + kind + "']");
        return new RequestPage(browser);
    }

    MailboxPage mailbox() {
        browser.follow(".banner a");
        return new MailboxPage(browser);
    }

    SignInPage signOut() {
        browser.follow("#sign-out");
        return new SignInPage(browser);
    }

    void switchLanguage() {
        browser.follow("#language");
    }

    String heading() {
        return browser.text("h1");
    }

    String confirmation() {
        return browser.text("[role=status]");
    }

    String problems() {
        return browser.text("#problems li");
    }

    String reference() {
        return browser.text("#reference");
    }

    private void tab(String path) {
        browser.follow(".tabs a:is([href='" + path + "'], [href^='" + path + "?'])");
    }

    private void sibling(String path) {
        browser.follow(".siblings a[href='" + path + "']");
    }
}
