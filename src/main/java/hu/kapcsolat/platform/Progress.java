package hu.kapcsolat.platform;

import hu.kapcsolat.platform.i18n.Phrase;

/** Where long work reports to whoever started it, who reads it in their own language. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = line -> {};

    /** Reports a result or a notice, which must be shown. */
    void report(Phrase line);

    /** Reports how far the work is. The next update supersedes this one, so it may be dropped. */
    default void update(Phrase line) {}
}
