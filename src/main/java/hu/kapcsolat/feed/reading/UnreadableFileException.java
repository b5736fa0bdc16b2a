package hu.kapcsolat.feed.reading;

import java.io.IOException;

/** The file cannot be read beyond this line. */
class UnreadableFileException extends IOException {
    final long line;

    UnreadableFileException(long line, String cause) {
        super(cause);
        this.line = line;
    }
}
