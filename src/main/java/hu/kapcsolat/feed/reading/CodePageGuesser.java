package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparingLong;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Tells which of the old Central European code pages a text is in, by which one makes the best Hungarian of it. */
final class CodePageGuesser {
    /** The first wins a tie. It is what a Hungarian Excel saves, and has ISO 8859-2's Hungarian letters too. */
    private static final List<Charset> CANDIDATES = Stream.of("windows-1250", "IBM852", "x-MacCentralEurope")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final String HUNGARIAN = "áéíóöőúüűÁÉÍÓÖŐÚÜŰ";
    private static final String PUNCTUATION = "„”–’€°§…";
    private static final int ENOUGH_SAMPLES = 10_000;

    private CodePageGuesser() {}

    static Charset guess(InputStream bytes) throws IOException {
        List<byte[]> samples = new ArrayList<>();
        int before = ' ';
        int middle = ' ';
        while (middle >= 0 && samples.size() < ENOUGH_SAMPLES) {
            int after = bytes.read();
            if (middle > 127) {
                samples.add(new byte[] {(byte) before, (byte) middle, (byte) (after < 0 ? ' ' : after)});
            }
            before = middle;
            middle = after;
        }
        return Collections.max(
                CANDIDATES,
                comparingLong(charset -> samples.stream()
                        .mapToLong(sample -> likelihood(new String(sample, charset)))
                        .sum()));
    }

    /** Scores the middle one of three characters. */
    private static int likelihood(String three) {
        char before = three.charAt(0);
        char sign = three.charAt(1);
        char after = three.charAt(2);
        if (sign == '\u00a0' || PUNCTUATION.indexOf(sign) >= 0) {
            return Character.isLetter(before) && Character.isLowerCase(after) ? -1 : 1;
        }
        if (!Character.isLetter(sign)) {
            return -2;
        }
        boolean misplaced = Character.isDigit(before)
                || Character.isDigit(after)
                || (Character.isLowerCase(before) && Character.isUpperCase(sign))
                || (Character.isLowerCase(sign) && Character.isUpperCase(after));
        return HUNGARIAN.indexOf(sign) >= 0 && !misplaced ? 2 : 0;
    }
}
