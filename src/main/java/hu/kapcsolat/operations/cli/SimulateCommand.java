package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.marketing.Simulator;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Show what other rules would have cost over the last closed months. Nothing is stored.",
        showDefaultValues = true)
final class SimulateCommand implements Runnable {
    private static final int MOST_MONTHS = 120;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    @Parameters(
            paramLabel = "CATALOGUE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "A folder of rule files, as KAPCSOLAT_CATALOGUE would name.")
    private Path folder = Path.of("");

    @Option(names = "--months", paramLabel = "N", description = "How many of the last closed months to replay.")
    private int months = 12;

    @Override
    public void run() {
        Main.requireFromOneTo(MOST_MONTHS, months, "--months", command);
        Launcher.with(
                Simulator.class,
                simulator -> System.out.println(Translator.inEnglish(Phrase.lines(simulator
                        .ofCatalogue(folder, months, new ConsoleProgress())
                        .report()))));
    }
}
