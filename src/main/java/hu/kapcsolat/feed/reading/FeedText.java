package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** A feed file as characters, whatever its encoding, unzipped if need be. */
record FeedText(Path file, Charset charset) {
    private static final int BUFFER = 1 << 16;

    /** This marks bytes that are no UTF-8, apart from any U+FFFD that the file itself holds. */
    private static final char NOT_UTF_8 = '\uE001';

    /** Detects the encoding. A file that is neither UTF-16 nor UTF-8 is in one of the old code pages. */
    static FeedText of(Path file) throws IOException {
        byte[] start;
        try (InputStream bytes = bytes(file)) {
            start = Arrays.copyOf(bytes.readNBytes(2), 2);
        }
        boolean littleEndian = (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0);
        boolean bigEndian = (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0);
        if (littleEndian || bigEndian) {
            return new FeedText(file, littleEndian ? UTF_16LE : UTF_16BE);
        }
        if (isMostlyUtf8(file)) {
            return new FeedText(file, UTF_8);
        }
        try (InputStream bytes = new BufferedInputStream(bytes(file), BUFFER)) {
            return new FeedText(file, CodePageGuesser.guess(bytes));
        }
    }

    boolean isUnicode() {
        return charset.name().startsWith("UTF");
    }

    /** Bytes that the encoding does not have become U+FFFD, which the row reader reports with its place. */
    Reader open() throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(bytes(file), charset), BUFFER);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    /** One damaged byte must not turn a UTF-8 file into another encoding, which would garble every accent unnoticed. */
    private static boolean isMostlyUtf8(Path file) throws IOException {
        long legible = 0;
        long illegible = 0;
        char[] buffer = new char[BUFFER];
        CharsetDecoder decoder =
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(NOT_UTF_8));
        try (Reader text = new InputStreamReader(bytes(file), decoder)) {
            for (int read = text.read(buffer); read > 0; read = text.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    illegible += buffer[i] == NOT_UTF_8 ? 1 : 0;
                    legible += buffer[i] > 127 && buffer[i] != NOT_UTF_8 ? 1 : 0;
                }
            }
        }
        return legible * 10 >= illegible;
    }

    private static InputStream bytes(Path file) throws IOException {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
                ? UnpackingStream.ofGzip(file)
                : Files.newInputStream(file);
    }
}
