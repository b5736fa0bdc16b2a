package hu.kapcsolat.operations.cli;

import hu.kapcsolat.identity.staff.StaffAccountService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.csv.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "staff", description = "Manage the accounts of the back office.")
final class StaffCommand {
    @Command(description = "Add an account, or start one afresh, and print its new password.")
    void set(
            @Parameters(paramLabel = "LOGIN", description = "Small letters, digits and . _ -") String login,
            @Option(names = "--name", required = true, paramLabel = "NAME", description = "Whose it is.") String name,
            @Option(
                            names = "--role",
                            defaultValue = "agent",
                            paramLabel = "ROLE",
                            description = "agent (the default), marketing, finance or administrator.")
                    StaffRole role) {
        Launcher.creating(StaffAccountService.class, accounts -> System.out.println(accounts.set(login, name, role)));
    }

    @Command(description = "Disable an account and end its sign-ins.")
    void disable(@Parameters(paramLabel = "LOGIN", description = "The account.") String login) {
        Launcher.with(StaffAccountService.class, accounts -> accounts.disable(login));
        ConsoleProgress.ERR.println("The account is disabled.");
    }

    @Command(description = "List the accounts, as CSV.")
    void list() {
        ExportCommand.write(CsvOutput::new, StaffAccountService.class, (accounts, csv) -> {
            csv.row("login", "name", "role", "disabled");
            accounts.all()
                    .forEach(account -> csv.row(account.login(), account.name(), account.role(), account.disabled()));
        });
    }
}
