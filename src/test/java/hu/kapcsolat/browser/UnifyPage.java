package hu.kapcsolat.browser;

/** Proving the other ID, the review and the confirmation. */
record UnifyPage(Browser browser) {

    UnifyPage prove(String customerId, String password) {
        browser.type("customerId", customerId);
        browser.type("password", password);
        browser.follow("#prove button");
        return this;
    }

    String effect() {
        return browser.text("#effect");
    }

    long jointBalance() {
        return Long.parseLong(browser.text("#joint").replaceAll("\\D", ""));
    }

    UnifyPage tickDeclaration() {
        browser.click("#declared");
        return this;
    }

    void confirm() {
        browser.follow("form[action='/unify/review'] button");
    }
}
