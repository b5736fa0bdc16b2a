package hu.kapcsolat.bundle.change;

import hu.kapcsolat.platform.i18n.Phrase;

public record MenuItem(Phrase label, String address) {}
