package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.platform.audit.AuditTrail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "erase", description = "Erase the personal data of former customers. This cannot be undone.")
final class EraseCommand implements Runnable {

    @Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    @ArgGroup(multiplicity = "1")
    private Whom whom = new Whom();

    @Option(names = "--dry-run", description = "Show who would be erased, and change nothing.")
    private boolean dryRun;

    static final class Whom {
        @Option(
                names = "--due",
                description = "Everybody whose retention is over, and all working records that are past their period.")
        boolean due;

        @Option(names = "--customer", paramLabel = "ID", description = "One former customer, however lately they left.")
        @Nullable
        CustomerId customerId;
    }

    @Override
    public void run() {
        Main.require(whom.due || whom.customerId != null, "Give --due or --customer ID", command);
        Interruption.explainWith(dryRun ? "" : "Every customer is either erased or untouched.");
        Launcher.with(ErasureService.class, erasures -> {
            if (whom.customerId == null) {
                erasures.eraseDue(dryRun, AuditTrail.currentActor(), new ConsoleProgress());
            } else {
                erasures.eraseOne(whom.customerId, dryRun, AuditTrail.currentActor(), new ConsoleProgress());
            }
        });
    }
}
