package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Limits how much of a workbook's XML may go by without the end of an item. A parser holds all of that in memory, or works on it in vain. */
final class StretchLimitedStream extends ProxyInputStream {
    static final int MOST_MEGABYTES = 16;

    private long stretch;

    StretchLimitedStream(InputStream xml) {
        super(xml);
    }

    void endOfItem() {
        stretch = 0;
    }

    @Override
    protected void afterRead(int count) throws UnreadableFileException {
        stretch += Math.max(0, count);
        if (stretch > MOST_MEGABYTES * 1024L * 1024) {
            throw new UnreadableFileException(Phrase.of("workbook.stretch", MOST_MEGABYTES));
        }
    }
}
