package hu.kapcsolat.portal.legal;

import hu.kapcsolat.platform.text.Names;
import java.util.Locale;

public enum LegalPage {
    TERMS,
    PRIVACY,
    ACCESSIBILITY,
    IMPRINT;

    public String fileName(Locale language) {
        return Names.code(this) + "_" + language.getLanguage() + ".md";
    }
}
