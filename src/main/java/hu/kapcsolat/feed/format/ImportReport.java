package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The errors and notices of one import. Errors are gathered, so that the operator can fix them in one go. */
public final class ImportReport {
    public static final int MOST_ERRORS = 50;

    private static final Pattern CARD_NUMBER = Pattern.compile("(?:\\d[ -]?){9,}(\\d{4})");
    private static final int LONGEST_QUOTE = 60;

    private final Progress progress;
    private final List<Phrase> errors = new ArrayList<>();
    private int notices;

    public ImportReport(Progress progress) {
        this.progress = progress;
    }

    public static Phrase line(Phrase table, long line) {
        return Phrase.of("import.place.line", table, Long.toString(line));
    }

    public static Phrase column(Phrase line, String column) {
        return Phrase.of("import.place.column", line, column);
    }

    /**
     * Returns a value for a message: short, on one line, and without a card number, whichever column it strayed into.
     */
    public static String quoted(String value) {
        String safe = CARD_NUMBER.matcher(value).replaceAll("…$1").replaceAll("\\p{Cc}", " ");
        return "\"" + (safe.length() > LONGEST_QUOTE ? safe.substring(0, LONGEST_QUOTE) + "…" : safe) + "\"";
    }

    public void error(Phrase place, Phrase cause) {
        errors.add(Phrase.of("format.labelled", place, cause));
        if (errors.size() >= MOST_ERRORS) {
            refuseIfAnyError();
        }
    }

    /** Reports something that is accepted, but may not be what the operator meant. */
    public void notice(Phrase place, Phrase text) {
        notices++;
        progress.report(Phrase.of("import.notice", place, text));
    }

    /** Reports how something was read, where that needs no second look. */
    public void inform(Phrase place, Phrase text) {
        progress.report(Phrase.of("format.labelled", place, text));
    }

    public void update(Phrase line) {
        progress.update(line);
    }

    public int errorCount() {
        return errors.size();
    }

    public int noticeCount() {
        return notices;
    }

    public void refuseIfAnyError() {
        if (!errors.isEmpty()) {
            Phrase count = errors.size() >= MOST_ERRORS
                    ? Phrase.of("import.faults.capped", MOST_ERRORS)
                    : Phrase.of("import.faults", errors.size());
            throw new RefusalException(Phrase.of("format.lines", Phrase.lines(errors), count));
        }
    }
}
