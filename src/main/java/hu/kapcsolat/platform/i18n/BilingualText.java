package hu.kapcsolat.platform.i18n;

/** A text that is stored as words in both languages, so that it reads the same after the message files change. */
public record BilingualText(String en, String hu) {

    public Phrase phrase() {
        return Phrase.bilingual(en, hu);
    }
}
