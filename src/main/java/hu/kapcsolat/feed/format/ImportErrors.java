package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The errors of one import, gathered so that the operator can fix them in one go. */
public final class ImportErrors {
    public static final int MOST = 50;
    private static final Pattern CARD_NUMBER = Pattern.compile("(?:\\d[ -]?){9,}(\\d{4})");
    private static final int LONGEST_QUOTE = 60;

    private final List<String> found = new ArrayList<>();

    public void add(String place, String cause) {
        found.add(place + ": " + cause);
        if (found.size() >= MOST) {
            refuseIfAny();
        }
    }

    public void add(Path file, long line, String column, String cause) {
        add(place(file, line) + ", column " + column, cause);
    }

    public static String place(Path file, long line) {
        return file + ", line " + line;
    }

    public int count() {
        return found.size();
    }

    public void refuseIfAny() {
        if (!found.isEmpty()) {
            String count = found.size() >= MOST
                    ? "Stopped at " + MOST + " faults"
                    : "Found " + Progress.count(found.size(), "fault");
            throw new RefusalException(String.join("\n", found) + "\n" + count + ". Nothing was imported.");
        }
    }

    /**
     * Returns a value for a message: short, on one line, and without a card number, whichever column it strayed into.
     */
    public static String quoted(String value) {
        String safe = CARD_NUMBER.matcher(value).replaceAll("…$1").replaceAll("\\p{Cc}", " ");
        return "\"" + (safe.length() > LONGEST_QUOTE ? safe.substring(0, LONGEST_QUOTE) + "…" : safe) + "\"";
    }
}
