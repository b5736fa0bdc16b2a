package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A feed file as characters, unzipped if need be. A byte-order mark decides its encoding, or else the stated one. */
record FeedText(Path file, Charset stated) {

    /** This takes the place of bytes that do not fit. No feed has it either, unless it is UTF-16 that is read as something else. */
    private static final char MISFIT = 0;

    /** Reads the whole file, and refuses it at the first line that does not fit its encoding. */
    static FeedText of(Path file, Charset stated) throws IOException {
        FeedText text = new FeedText(file, stated);
        char[] buffer = new char[1 << 16];
        long line = 1;
        try (Reader characters = text.open()) {
            for (int read = characters.read(buffer); read >= 0; read = characters.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    if (buffer[i] == MISFIT) {
                        throw new UnreadableFileException(line, Phrase.of("file.encoding", stated.name()));
                    }
                    line += buffer[i] == '\n' ? 1 : 0;
                }
            }
        }
        return text;
    }

    Reader open() throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(new BufferedInputStream(unzipped(), 1 << 16))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : stated;
        return new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(MISFIT)));
    }

    private InputStream unzipped() throws IOException {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
                ? UnpackingStream.ofGzip(file)
                : Files.newInputStream(file);
    }
}
