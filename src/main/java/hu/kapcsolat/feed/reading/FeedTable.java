package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * One table of a feed's rows: a text file, or the sheet of a workbook that has this index.
 * @param name what messages call it
 * @param encoding that of a text file with no byte-order mark
 */
public record FeedTable(Phrase name, Path file, @Nullable Integer sheet, Charset encoding) {

    /** Returns what tells this table from any whose file differs by a byte. */
    public String digest() {
        try (InputStream content = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(content) + (sheet == null ? "" : "/" + sheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
