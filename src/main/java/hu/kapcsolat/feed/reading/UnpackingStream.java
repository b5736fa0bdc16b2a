package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Unpacks compressed data, and gives up on data that swells as no real feed does. A few megabytes can hold gigabytes of
 * nothing.
 */
final class UnpackingStream extends ProxyInputStream {
    static final long ALWAYS_ALLOWED = 32L * 1024 * 1024;
    private static final int MOST_TIMES = 100;
    private static final int BUFFER = 1 << 16;

    private final Limit limit;
    private long unpacked;

    private interface Limit {
        void check(long unpacked) throws IOException;
    }

    private UnpackingStream(InputStream source, Limit limit) {
        super(source);
        this.limit = limit;
    }

    static InputStream ofGzip(Path file) throws IOException {
        BoundedInputStream packed = BoundedInputStream.builder().setPath(file).get();
        try {
            return new UnpackingStream(
                    new GZIPInputStream(packed, BUFFER), unpacked -> checkSwelling(unpacked, packed.getCount()));
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }

    /**
     * Opens a ZIP file, unless its own table of contents is beyond the limit. A Hungarian Windows names entries in code
     * page 852.
     */
    static ZipFile openZip(Path file) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM852"));
        try {
            checkSwelling(zip.stream().mapToLong(ZipEntry::getSize).sum(), Files.size(file));
            return zip;
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    /** Reads an entry, which must have the length and the checksum that the table of contents gives. The JDK checks neither. */
    static InputStream ofEntry(ZipFile zip, ZipEntry entry) throws IOException {
        CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        return new UnpackingStream(content, unpacked -> {
            if (unpacked > entry.getSize()
                    || (unpacked == entry.getSize() && content.getChecksum().getValue() != entry.getCrc())) {
                throw new ZipException("An entry is damaged");
            }
        });
    }

    @Override
    protected void afterRead(int count) throws IOException {
        unpacked += Math.max(0, count);
        limit.check(unpacked);
    }

    private static void checkSwelling(long unpacked, long packed) throws UnreadableFileException {
        if (unpacked > ALWAYS_ALLOWED + packed * MOST_TIMES) {
            throw new UnreadableFileException(Phrase.of("file.swells", MOST_TIMES));
        }
    }
}
