package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.i18n.Phrase;

public enum ServiceType {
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
