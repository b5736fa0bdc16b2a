package hu.kapcsolat.browser;

record PasskeysPage(Browser browser) {

    void add(String name, String password) {
        browser.type("name", name);
        browser.type("password", password);
        browser.follow("main form button");
        browser.follow("main form button");
    }

    PasskeysPage rename(String name) {
        browser.follow("#passkeys a");
        browser.type("name", name);
        browser.follow("#rename button");
        return this;
    }

    void remove(String password) {
        browser.follow("#passkeys a");
        browser.type("password", password);
        browser.follow("#remove button");
    }
}
