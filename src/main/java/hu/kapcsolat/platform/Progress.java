package hu.kapcsolat.platform;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** Where long work reports to whoever started it. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = line -> {};

    /** Reports a result or a notice, which must be shown. */
    void report(String line);

    /** Reports how far the work is. The next update supersedes this one, so it may be dropped. */
    default void update(String line) {}

    /** Returns a listener that edits each line on its way to this one. */
    default Progress mapping(UnaryOperator<String> edit) {
        Progress target = this;
        return new Progress() {
            @Override
            public void report(String line) {
                target.report(edit.apply(line));
            }

            @Override
            public void update(String line) {
                target.update(edit.apply(line));
            }
        };
    }

    /** Returns a count with its noun: "1 row", "12,000 rows". */
    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
