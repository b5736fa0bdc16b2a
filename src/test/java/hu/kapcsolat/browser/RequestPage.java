package hu.kapcsolat.browser;

/** A request's form, review and page, which every kind shares. */
record RequestPage(Browser browser) {
    RequestPage pick(String field, String value) {
        browser.click("[name='" + field + "'][value='" + value + "']");
        return this;
    }

    RequestPage type(String field, String text) {
        browser.type(field, text);
        return this;
    }

    RequestPage submit() {
        browser.follow("main form button");
        return this;
    }

    /** Goes through the review, and returns the reference. */
    String send() {
        return submit().submit().browser.text("#reference");
    }

    String text() {
        return browser.text("main");
    }
}
