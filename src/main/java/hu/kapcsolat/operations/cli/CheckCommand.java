package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.platform.RefusalException;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Verify that ledger, lots and balances agree.")
final class CheckCommand implements Runnable {
    @Override
    public void run() {
        Launcher.with(LedgerCheck.class, check -> {
            LedgerCheck.Result result = check.run();
            result.joinedStrangers()
                    .forEach(pair -> ConsoleProgress.ERR.printf(
                            "Notice: %s and %s are handled as one, but do not seem to be the same person. Confirm or remove their registration.%n",
                            pair.customerId(), pair.withCustomerId()));
            if (!result.faults().isEmpty()) {
                throw new RefusalException(
                        String.join(".\n", result.faults()) + ".\nThe ledger, lots and balances do not agree.");
            }
            ConsoleProgress.ERR.printf(
                    Locale.ROOT,
                    "The ledger, lots and balances agree. Entries: %,d. Lots: %,d. Points in them: %,d.%n",
                    result.entries(),
                    result.lots(),
                    result.points());
        });
    }
}
