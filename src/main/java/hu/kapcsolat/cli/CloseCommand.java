package hu.kapcsolat.cli;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.closing.MonthlyClose;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "close", description = "Close each open month through this one.")
final class CloseCommand implements Runnable {
    @Parameters(paramLabel = "YYYY-MM", description = "The last month to close.")
    private @Nullable YearMonth month;

    @Override
    public void run() {
        Launcher.with(MonthlyClose.class, close -> close.closeThrough(requireNonNull(month), new Console()));
    }
}
