package hu.kapcsolat.platform;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** Where long work reports to whoever started it. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = line -> {};

    /** A result or a notice, which must be shown. */
    void say(String line);

    /** How far the work is. The next one supersedes it, so it may be dropped. */
    default void advance(String line) {}

    /** The same, with each line edited on its way. */
    default Progress through(UnaryOperator<String> edit) {
        Progress target = this;
        return new Progress() {
            @Override
            public void say(String line) {
                target.say(edit.apply(line));
            }

            @Override
            public void advance(String line) {
                target.advance(edit.apply(line));
            }
        };
    }

    /** A count with its noun: "1 row", "12,000 rows". */
    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
