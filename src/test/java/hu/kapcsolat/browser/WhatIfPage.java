package hu.kapcsolat.browser;

record WhatIfPage(Browser browser) {

    WhatIfPage change(String kind) {
        browser.choose("change", kind, "#what-if");
        return this;
    }

    /** The first plan is chosen already, and choosing it again would send nothing. */
    WhatIfPage plan(String name) {
        if (!name.equals(browser.find("#plan").getDomProperty("value"))) {
            browser.choose("plan", name, "#what-if");
        }
        return this;
    }

    String preview() {
        return browser.text("#preview");
    }
}
