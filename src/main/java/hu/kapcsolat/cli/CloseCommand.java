package hu.kapcsolat.cli;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.closing.MonthlyClose;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "close", description = "Close each open month through this one.")
final class CloseCommand implements Runnable {
    @Parameters(paramLabel = "YYYY-MM", description = "The last month to close.")
    private @Nullable YearMonth month;

    @Option(
            names = "--dry-run",
            description = "Report what would be credited, expired, awarded and lost, and change nothing.")
    private boolean dryRun;

    @Option(names = "--force", description = "Go on although a month has far fewer charge rows than the one before.")
    private boolean force;

    @Override
    public void run() {
        Launcher.with(
                MonthlyClose.class,
                close -> close.run(requireNonNull(month), new MonthlyClose.Options(dryRun, force), new Console()));
    }
}
