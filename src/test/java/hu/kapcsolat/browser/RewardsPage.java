package hu.kapcsolat.browser;

import org.openqa.selenium.support.ui.Select;

/** Choosing a reward, and its review. */
record RewardsPage(Browser browser) {

    RewardsPage billCredit(String points) {
        browser.type("points", points);
        browser.follow("main form[action='/rewards'] button");
        return this;
    }

    RewardsPage firstOffer() {
        browser.follow("#offers a");
        return this;
    }

    RewardsPage placeStandingOrder(String pin) {
        browser.follow("#standing-order a");
        browser.type("secret", pin);
        browser.follow("main form button");
        return this;
    }

    void stopStandingOrder() {
        browser.follow("#stop");
    }

    String lots() {
        browser.click("#lots summary");
        return browser.text("main table");
    }

    RewardsPage choosePin(String password, String pin) {
        browser.follow("#choose-pin");
        new CardsPage(browser).submit("password", password, pin);
        return this;
    }

    /** Chooses the last of the contracts that the offer can be for. */
    RewardsPage forLastContract() {
        Select contracts = new Select(browser.find("#contract"));
        contracts.selectByIndex(contracts.getOptions().size() - 1);
        return this;
    }

    String confirm(String pin) {
        browser.type("secret", pin);
        return new ReviewPage(browser).confirm();
    }

    /** Two submissions reach the server, as after a double tap on a slow line. */
    String confirmTwice(String pin) {
        browser.type("secret", pin);
        browser.driver().executeScript("""
                const form = document.getElementById('secret').form;
                const first = new XMLHttpRequest();
                first.open('POST', form.action);
                first.send(new URLSearchParams(new FormData(form)))""");
        return new ReviewPage(browser).confirm();
    }
}
