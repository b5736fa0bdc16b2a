package hu.kapcsolat.operations.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** Prints messages and progress on standard error. */
final class ConsoleProgress implements Progress {
    static final PrintWriter ERR = new PrintWriter(System.err, true, UTF_8);
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

    private long lastLine = System.nanoTime();

    @Override
    public synchronized void report(Phrase line) {
        ERR.println(Translator.inEnglish(line));
        lastLine = System.nanoTime();
    }

    @Override
    public synchronized void update(Phrase line) {
        if (System.nanoTime() - lastLine > QUIET_NANOS) {
            report(Phrase.of("format.then", line, "…"));
        }
    }
}
