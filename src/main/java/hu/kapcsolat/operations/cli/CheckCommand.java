package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.check.LedgerCheck;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Verify that ledger, lots and balances agree.")
final class CheckCommand implements Runnable {
    @Override
    public void run() {
        Launcher.with(LedgerCheck.class, check -> check.verify(new ConsoleProgress()));
    }
}
