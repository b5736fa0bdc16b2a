package hu.kapcsolat.browser;

record BackOffice(Browser browser) {
    BackOffice signIn(String role) {
        browser.open("/staff/login");
        browser.follow("button[value=" + role + "]");
        return this;
    }

    /** Opens a step of a request in the queue. */
    RequestPage take(String requestSelector, String step) {
        browser.follow(".tabs a[href='/staff/requests']");
        browser.follow(requestSelector);
        return open("/" + step);
    }

    BackOffice find(String term) {
        browser.follow(".tabs a[href='/staff']");
        new RequestPage(browser).type("term", term).submit();
        return this;
    }

    RequestPage admin(String page) {
        browser.follow(".tabs a[href='/staff/admin']");
        return open("/" + page);
    }

    RequestPage open(String ending) {
        browser.follow("main a[href$='" + ending + "']");
        return new RequestPage(browser);
    }
}
