package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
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
    private final Fingerprints givenBefore;
    private final List<Long> notices = new ArrayList<>();
    private boolean onlyUnknownRows = true;
    private volatile boolean discreet;

    public ImportReport(Progress progress, Fingerprints givenBefore) {
        this.givenBefore = givenBefore;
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

    /** Reads rows of which any field may be a secret, so a fault is named by its place alone, and nothing is noticed. */
    public void discreetly(Runnable reading) {
        discreet = true;
        try {
            reading.run();
        } finally {
            discreet = false;
        }
    }

    public synchronized void error(Phrase place, Phrase cause) {
        boolean quotesNothing = cause.arguments().isEmpty() || cause.key().matches("header\\..*|row\\.(short|long)");
        errors.add(
                Phrase.of("format.labelled", place, discreet && !quotesNothing ? Phrase.of("secrets.fault") : cause));
        onlyUnknownRows &= cause.key().matches("import\\.error\\.no-(customer|contract|home)|secrets\\.unknown");
        if (errors.size() >= MOST_ERRORS) {
            refuseIfAnyError();
        }
    }

    /** Reports something that is accepted, but may not be what the operator meant, unless an earlier import has said it. */
    public void notice(Phrase place, Phrase text) {
        // A text that names nothing is told apart by its place.
        String said = Translator.inEnglish(text.arguments().isEmpty() ? Phrase.of("import.notice", place, text) : text);
        if (!discreet && !givenBefore.contains(said)) {
            notices.add(Fingerprints.of(said));
            progress.report(Phrase.of("import.notice", place, text));
        }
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

    /** Returns the fingerprints of the notices that it has given. */
    public List<Long> notices() {
        return notices;
    }

    public void refuseIfAnyError() {
        if (!errors.isEmpty()) {
            Phrase count = errors.size() >= MOST_ERRORS
                    ? Phrase.of("import.faults.capped", MOST_ERRORS)
                    : Phrase.of("import.faults", errors.size());
            throw new FaultyFeedException(
                    Phrase.of("format.lines", Phrase.lines(errors), count), errors.size(), onlyUnknownRows);
        }
    }
}
