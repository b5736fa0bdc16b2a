package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.platform.csv.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "api-key", description = "Manage the keys with which your own systems read the API.")
final class ApiKeyCommand {
    @Command(
            description = "Issue a key and print it. It is not stored, so it cannot be shown again.",
            showDefaultValues = true)
    void issue(
            @Parameters(
                            paramLabel = "SYSTEM",
                            description = "Whose it is, in small letters, digits and hyphens, such as crm.")
                    String system,
            @Option(
                            names = "--per-minute",
                            defaultValue = "600",
                            paramLabel = "N",
                            description = "The most requests a minute.")
                    int perMinute) {
        Launcher.with(PartnerService.class, keys -> System.out.println(keys.issueOwnKey(system, perMinute)));
    }

    @Command(description = "Revoke a key at once.")
    void revoke(@Parameters(paramLabel = "KEY_ID", description = "The key's first eight characters.") String keyId) {
        new PartnerCommand().revoke(keyId);
    }

    @Command(description = "List your systems with the IDs of their live keys, as CSV.")
    void list() {
        ExportCommand.write(CsvOutput::new, PartnerService.class, (keys, csv) -> {
            csv.row("system", "per_minute", "key_ids");
            keys.ownSystems()
                    .forEach(own ->
                            csv.row(own.partner().id(), own.partner().perMinute(), String.join("|", own.keyIds())));
        });
    }
}
