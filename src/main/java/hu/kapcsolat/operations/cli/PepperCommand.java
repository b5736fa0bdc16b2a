package hu.kapcsolat.operations.cli;

import hu.kapcsolat.identity.secret.HashColumn;
import hu.kapcsolat.identity.secret.PepperChangeService;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "pepper", description = "Manage the secret that protects the stored passwords and PINs.")
final class PepperCommand {

    private static final List<HashColumn> HASHES = List.of(
            new HashColumn("password", "customer_id", "hash"),
            new HashColumn("staff", "login", "hash"),
            new HashColumn("card", "card_id", "pin_hash"));

    @Command(description = "Change it. Every password and PIN goes on working.")
    void change() {
        Interruption.explainWith(
                "Every password still works. If KAPCSOLAT_PEPPER is refused now, set it to the new pepper first.");
        Launcher.with(PepperChangeService.class, peppers -> {
            PepperChangeService.PepperChange result = peppers.change(HASHES);
            ConsoleProgress.ERR.println(
                    "The pepper is changed. Passwords and PINs that it protects: " + result.hashes() + ".");
            ConsoleProgress.ERR.println(
                    result.keptIn().equals("KAPCSOLAT_PEPPER")
                            ? "Set KAPCSOLAT_PEPPER to the new one on every node, and restart them. Older backups still need the old one."
                            : "It is in " + result.keptIn() + ". Take a new backup.");
        });
    }
}
