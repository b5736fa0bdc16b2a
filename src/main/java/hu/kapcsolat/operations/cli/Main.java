package hu.kapcsolat.operations.cli;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line's entry point. The exit status is 0 when done, 1 when refused or failed, and 2 for wrong usage. */
@Command(
        name = "kapcsolat",
        description = "The Kapcsolat loyalty portal. Without a command it runs \"serve\".",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            PortalCommands.Serve.class,
            PortalCommands.Demo.class,
            RunCommand.class,
            ImportCommand.class,
            CloseCommand.class,
            StatusCommand.class,
            RepairCommand.class,
            EraseCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            SimulateCommand.class,
            SampleCommand.class,
            BrandCommand.class,
            ApiKeyCommand.class,
            PartnerCommand.class,
            StaffCommand.class,
            MessagesCommand.class,
            SignOutCommand.class,
            PepperCommand.class,
            BackupCommands.Backup.class,
            BackupCommands.Restore.class
        })
public final class Main implements Runnable {

    public static void main(String[] args) {
        Launcher.startedWith(args);
        int status = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setErr(ConsoleProgress.ERR)
                .registerConverter(YearMonth.class, Main::month)
                .registerConverter(CustomerId.class, Main::customerId)
                .setExecutionExceptionHandler((failure, command, parsed) -> FailureReporter.report(failure))
                .execute(args);
        // A portal that has started keeps the process alive.
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public void run() {
        new PortalCommands.Serve().run();
    }

    static void requireFromOneTo(int most, int value, String option, CommandLine.Model.@Nullable CommandSpec command) {
        require(value >= 1 && value <= most, option + " must be from 1 to " + most, command);
    }

    static void require(boolean usedWell, String otherwise, CommandLine.Model.@Nullable CommandSpec command) {
        if (!usedWell) {
            throw new CommandLine.ParameterException(requireNonNull(command).commandLine(), otherwise);
        }
    }

    private static CustomerId customerId(String text) {
        return CustomerId.parse(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        "'" + text + "' is not a customer ID, which has 9 digits"));
    }

    private static YearMonth month(String text) {
        try {
            return YearMonth.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a month in the form YYYY-MM");
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "kapcsolat " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
