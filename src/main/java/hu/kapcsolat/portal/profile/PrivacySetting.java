package hu.kapcsolat.portal.profile;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.util.List;

/**
 * The choices that the fixed-line terms give about a number (annex 1, 1.2.1 to 1.2.3), and their consents (annex 3a).
 */
enum PrivacySetting {
    SECRET_NUMBER,
    UNLISTED,
    HIDE_CALLER_ID,
    PARTIAL_ADDRESS,
    MARKETING,
    RESEARCH;

    static List<PrivacySetting> consents() {
        return List.of(MARKETING, RESEARCH);
    }

    static List<PrivacySetting> ofNumber() {
        return List.of(SECRET_NUMBER, UNLISTED, HIDE_CALLER_ID, PARTIAL_ADDRESS);
    }

    /** Returns its name as the feed's {@code settings} and the forms spell it. */
    String setting() {
        return Names.code(this).replace('_', '-');
    }

    Phrase inWords(boolean on) {
        return Phrase.of("format.labelled", Phrase.of("field." + setting()), Phrase.of(on ? "form.yes" : "form.no"));
    }
}
