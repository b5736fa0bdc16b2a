package hu.kapcsolat.operations.cli;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "close", description = "Close each open month through this one.")
final class CloseCommand implements Runnable {
    @Parameters(
            paramLabel = "YYYY-MM",
            arity = "0..1",
            description = "The last month to close. Default: the last one that is over.")
    private @Nullable YearMonth month;

    @Option(
            names = "--dry-run",
            description = "Report what would be credited, expired, awarded and lost, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--force",
            description =
                    "Go on although many contracts have no bill, the replay takes from many accounts, or the cut-over seems wrong.")
    private boolean force;

    @Option(
            names = "--cut-over",
            paramLabel = "YYYY-MM",
            description = "With the first close: the last month that an earlier system credited.")
    private @Nullable YearMonth cutOver;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many chunks to work on at once; fewer spare a busy database. Default: ${DEFAULT-VALUE}.")
    private int workers = WorkerPool.USUAL_WORKERS;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public void run() {
        Main.requireFromOneTo(CloseOptions.MOST_WORKERS, workers, "--workers", spec);
        Interruption.explainWith(
                dryRun
                        ? ""
                        : "Nothing is lost, and the close goes on where it stopped. Imports wait until it has finished.");
        Launcher.asJob(
                MonthlyClose.JOB,
                dryRun,
                false,
                MonthlyClose.class,
                (close, progress) -> close.run(
                        requireNonNullElse(month, close.lastMonthOver()),
                        new CloseOptions(dryRun, force, workers, cutOver),
                        progress));
    }
}
