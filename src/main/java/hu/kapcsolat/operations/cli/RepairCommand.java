package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.repair.RepairService;
import hu.kapcsolat.platform.audit.AuditTrail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "repair", description = "Put accounts where the feeds, as they now stand, would have put them.")
final class RepairCommand implements Runnable {
    @Option(
            names = "--customer",
            paramLabel = "ID",
            description =
                    "Only this customer, with all who share points with them. Default: every account whose past has changed.")
    private @Nullable CustomerId customerId;

    @Option(
            names = "--dry-run",
            description = "Show the difference in points, lots, levels and cards, and book nothing.")
    private boolean dryRun;

    @Override
    public void run() {
        Interruption.explainWith(dryRun ? "" : "Every account is either repaired or still waiting.");
        Launcher.asJob(
                RepairService.JOB,
                dryRun,
                false,
                RepairService.class,
                (repairs, progress) -> repairs.run(customerId, dryRun, AuditTrail.currentActor(), progress));
    }
}
