package hu.kapcsolat.operations.cli;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.operations.sample.SampleFeedGenerator;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sample",
        description = "Write made-up feeds whose charges end with last month.",
        showDefaultValues = true)
final class SampleCommand implements Runnable {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.")
    private @Nullable Path folder;

    @Option(names = "--customers", paramLabel = "N", description = "How many customer IDs.")
    private int customers = 1000;

    @Option(names = "--months", paramLabel = "N", description = "How many months of charges.")
    private int months = 12;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same feeds.")
    private long seed = 1;

    @Option(
            names = "--realistic",
            description = "Shape it like a real base: scattered IDs, more households, phone and invoice numbers.")
    private boolean realistic;

    @Override
    public void run() {
        Main.requireFromOneTo(SampleFeedGenerator.MOST_CUSTOMERS, customers, "--customers", spec);
        Main.requireFromOneTo(SampleFeedGenerator.MOST_MONTHS, months, "--months", spec);
        Launcher.withoutDatabase(
                Today.class,
                today -> SampleFeedGenerator.write(
                        requireNonNull(folder),
                        customers,
                        MonthRange.endingWith(today.month().minusMonths(1), months),
                        seed,
                        realistic,
                        new ConsoleProgress()));
    }
}
