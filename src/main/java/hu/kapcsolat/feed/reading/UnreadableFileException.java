package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.util.Set;

/** The file cannot be read beyond this line, or at all if the line is 0. */
class UnreadableFileException extends IOException {
    private final long line;
    private final Phrase reason;

    UnreadableFileException(long line, Phrase reason) {
        this.line = line;
        this.reason = reason;
    }

    UnreadableFileException(Phrase reason) {
        this(0, reason);
    }

    /** Whether it is about the file's size, and so no sign that the file is being read in the wrong way. */
    boolean isPastALimit() {
        return Set.of("file.past-limit", "workbook.stretch").contains(reason.key());
    }

    /** Reports any failure to read the file as an error. */
    static void report(IOException failure, Phrase file, ImportReport report) {
        if (failure instanceof UnreadableFileException known) {
            report.error(known.line == 0 ? file : ImportReport.line(file, known.line), known.reason);
        } else {
            report.error(file, Phrase.of("file.unreadable", failure.toString()));
        }
    }
}
