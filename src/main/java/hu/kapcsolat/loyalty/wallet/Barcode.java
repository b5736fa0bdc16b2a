package hu.kapcsolat.loyalty.wallet;

import static java.util.stream.Collectors.joining;

import com.google.zxing.oned.Code128Writer;
import hu.kapcsolat.loyalty.card.CardNumber;
import java.util.stream.IntStream;

/** A card number in Code 128, as an SVG path of one unit per module, with its quiet zones. */
record Barcode(int width, String path) {
    private static final int QUIET_ZONE = 10;

    static Barcode of(CardNumber number) {
        boolean[] modules = new Code128Writer().encode(number.digits());
        String path = IntStream.range(0, modules.length)
                .filter(x -> modules[x])
                .mapToObj(x -> "M" + (x + QUIET_ZONE) + " 0h1v1h-1z")
                .collect(joining());
        return new Barcode(modules.length + 2 * QUIET_ZONE, path);
    }
}
