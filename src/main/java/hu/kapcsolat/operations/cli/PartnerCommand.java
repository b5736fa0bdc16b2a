package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.till.Partner;
import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.loyalty.till.PartnerWithKeys;
import hu.kapcsolat.platform.csv.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "partner", description = "Manage the partners whose tills take points, and their keys.")
final class PartnerCommand {

    @Command(description = "Add a partner, or change its name and limits.", showDefaultValues = true)
    void set(
            @Parameters(paramLabel = "ID", description = "Small letters, digits and hyphens.") String id,
            @Option(names = "--name", required = true, paramLabel = "NAME", description = "As subscribers see it.")
                    String name,
            @Option(
                            names = "--limit",
                            required = true,
                            paramLabel = "POINTS",
                            description = "The most for one purchase.")
                    int limit,
            @Option(
                            names = "--per-minute",
                            defaultValue = "600",
                            paramLabel = "N",
                            description = "The most requests a minute.")
                    int perMinute) {
        Partner partner = new Partner(id, name, limit, perMinute);
        Launcher.creating(PartnerService.class, partners -> partners.save(partner));
        ConsoleProgress.ERR.println("Saved the partner " + id + ".");
    }

    @Command(description = "Issue a key and print it. It is not stored, so it cannot be shown again.")
    void issue(@Parameters(paramLabel = "ID", description = "The partner.") String id) {
        Launcher.with(PartnerService.class, partners -> System.out.println(partners.issueKey(id)));
    }

    @Command(description = "Revoke a key at once.")
    void revoke(@Parameters(paramLabel = "KEY_ID", description = "The key's first eight characters.") String keyId) {
        Launcher.with(PartnerService.class, partners -> partners.revokeKey(keyId));
        ConsoleProgress.ERR.println("The key is revoked.");
    }

    @Command(description = "List the partners with the IDs of their live keys, as CSV.")
    void list() {
        ExportCommand.write(CsvOutput::new, PartnerService.class, (partners, csv) -> {
            csv.row("partner_id", "name", "limit", "per_minute", "key_ids");
            for (PartnerWithKeys listing : partners.all()) {
                Partner partner = listing.partner();
                csv.row(
                        partner.id(),
                        partner.name(),
                        partner.mostPoints(),
                        partner.perMinute(),
                        String.join("|", listing.keyIds()));
            }
        });
    }
}
