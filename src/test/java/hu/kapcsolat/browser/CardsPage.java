package hu.kapcsolat.browser;

record CardsPage(Browser browser) {

    String number() {
        return browser.text(".card-number").replace(" ", "");
    }

    String defaultPin() {
        return number().substring(13);
    }

    void changePin(String current, String pin) {
        browser.follow("main a[href$='/pin']");
        submit("current", current, pin);
    }

    void choosePin(String password, String pin) {
        browser.follow("main a[href$='/pin']");
        submit("password", password, pin);
    }

    /** The PIN form is still open after an error. */
    void resetPinInstead(String password, String pin) {
        browser.follow("main a[href$='/pin/reset']");
        submit("password", password, pin);
    }

    ReviewPage ask(String action) {
        browser.follow("main a[href$='/" + action + "']");
        return new ReviewPage(browser);
    }

    void submit(String proofField, String proof, String pin) {
        browser.type(proofField, proof);
        browser.type("newPin", pin);
        browser.type("repeated", pin);
        browser.follow("main form button");
    }
}
