package hu.kapcsolat.loyalty.programme;

import hu.kapcsolat.platform.i18n.Phrase;

/** Puts a number of points in words. */
public final class Points {

    private Points() {}

    public static Phrase inWords(long points) {
        return Phrase.of("format.points", points);
    }
}
