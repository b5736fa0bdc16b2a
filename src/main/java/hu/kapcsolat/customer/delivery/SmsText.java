package hu.kapcsolat.customer.delivery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A text as the network carries it (3GPP TS 23.038 and 23.040). One with a letter such as ő goes as UCS-2, in which an SMS
 * holds 70 characters rather than 160. A longer one is cut into parts, each with a header by which the phone joins them.
 */
public record SmsText(String text) {
    static final byte DEFAULT_ALPHABET = 0;
    static final byte UCS2 = 8;

    /** SMS centres disagree on what their default alphabet is. These characters have the same code in all of them. */
    private static final Pattern SAME_EVERYWHERE = Pattern.compile("[A-Za-z0-9 \\n!\"#%&'()*+,./:;<=>?-]*");

    /** Typographic spaces and apostrophes would make a plain text more than twice as dear. */
    public SmsText {
        text = text.replaceAll("\\p{Zs}", " ").replace('’', '\'');
    }

    public int partCount() {
        return pieces().size();
    }

    byte dataCoding() {
        return SAME_EVERYWHERE.matcher(text).matches() ? DEFAULT_ALPHABET : UCS2;
    }

    /** Returns the bytes of each part. The reference is what tells this text's parts from another's. */
    List<byte[]> parts(long reference) {
        List<String> pieces = pieces();
        List<byte[]> parts = new ArrayList<>();
        for (String piece : pieces) {
            ByteArrayOutputStream part = new ByteArrayOutputStream();
            if (pieces.size() > 1) {
                part.writeBytes(
                        new byte[] {5, 0, 3, (byte) reference, (byte) pieces.size(), (byte) (parts.size() + 1)});
            }
            part.writeBytes(piece.getBytes(dataCoding() == UCS2 ? UTF_16BE : US_ASCII));
            parts.add(part.toByteArray());
        }
        return parts;
    }

    static String decode(byte[] content, byte dataCoding) {
        boolean wide = (dataCoding & 0xCC) == UCS2 && dataCoding != 0x0A;
        return new String(content, wide ? UTF_16BE : ISO_8859_1);
    }

    private List<String> pieces() {
        boolean wide = dataCoding() == UCS2;
        if (text.length() <= (wide ? 70 : 160)) {
            return List.of(text);
        }
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = Math.min(text.length(), start + (wide ? 67 : 153));
            // An emoji takes two places, and must not be cut in half.
            if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
                end--;
            }
            pieces.add(text.substring(start, end));
            start = end;
        }
        return pieces;
    }
}
