package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.signin.SignOutService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "sign-out", description = "End the sign-ins of one customer, or of everybody.")
final class SignOutCommand implements Runnable {

    @Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    @Option(names = "--customer", paramLabel = "ID", description = "This customer, on every device.")
    private @Nullable CustomerId customerId;

    @Option(names = "--all", description = "Every subscriber and every member of staff.")
    private boolean all;

    @Override
    public void run() {
        Main.require(all == (customerId == null), "Give either --customer ID or --all", command);
        Launcher.with(SignOutService.class, signOuts -> {
            if (customerId == null) {
                signOuts.signOutEverybody();
            } else {
                signOuts.signOut(customerId);
            }
            ConsoleProgress.ERR.println((all ? "Everybody" : "Customer " + customerId) + " is signed out.");
        });
    }
}
