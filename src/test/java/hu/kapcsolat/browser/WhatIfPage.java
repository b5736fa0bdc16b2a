package hu.kapcsolat.browser;

record WhatIfPage(Browser browser) {

    WhatIfPage change(String kind) {
        browser.choose("change", kind, "#what-if");
        return this;
    }

    WhatIfPage plan(String name) {
        browser.choose("plan", name, "#what-if");
        return this;
    }

    String preview() {
        return browser.text("#preview");
    }
}
