package hu.kapcsolat.customer;

import hu.kapcsolat.platform.Phrase;

public enum Service {
    TV,
    INTERNET,
    PHONE,
    MOBILE,
    PREPAID;

    public boolean isHome() {
        return this != MOBILE && this != PREPAID;
    }

    public boolean carriesCalls() {
        return this != TV && this != INTERNET;
    }

    public Phrase label() {
        return Phrase.of("service", this);
    }
}
