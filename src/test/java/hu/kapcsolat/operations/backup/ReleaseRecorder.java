package hu.kapcsolat.operations.backup;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SoftwareKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * {@code bin/record-release JAR FOLDER}: uses a release's demo, backs it up, and writes down what that release then * exports. {@link ReleaseIT} holds every later version to it.
 */
public final class ReleaseRecorder {

    static final String HOUSEHOLD = "100200301";
    static final String PAIR = "100200402";
    static final String FAMILY = "100201110";
    static final String TILL_KEY = "recorded-purchase";
    static final String TILL_PURCHASE = "{\"cardNumber\": \"9000000000000001\", \"pin\": \"740\", \"points\": 300}";

    static final List<String> EXPORTS =
            List.of("members", "ledger", "redemptions", "card-orders", "requests", "penalties", "audit");

    private final Path folder;

    private ReleaseRecorder(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws Exception {
        String[] launcher = {
            "java", "-jar", Path.of(arguments[0]).toAbsolutePath().toString()
        };
        ReleaseRecorder recorder =
                new ReleaseRecorder(Files.createDirectory(Path.of(arguments[1]).toAbsolutePath()));
        recorder.useAndBackUp(Jar.startedBy(launcher), Jar.startedBy(launcher));
        recorder.record(Jar.startedBy(launcher));
        WaitingRecorder.record(Jar.startedBy(launcher), recorder.folder);
    }

    private void useAndBackUp(Jar demo, Jar commands) throws Exception {
        commands.on(demo.data().resolve("demo"));
        try (Jar.Running portal = demo.start("demo")) {
            String address = portal.address();
            String firstPassword = commands.ok(
                            "staff", "set", PortalUser.STAFF_LOGIN, "--name", "Made-up Kata", "--role", "administrator")
                    .out()
                    .strip();
            PortalUser staff = PortalUser.stranger(address);
            staff.submit("/staff/login", "login", PortalUser.STAFF_LOGIN, "password", firstPassword);
            staff.submit(
                    "/staff/account",
                    "current",
                    firstPassword,
                    "newPassword",
                    PortalUser.STAFF_PASSWORD,
                    "repeated",
                    PortalUser.STAFF_PASSWORD);
            useAsHousehold(PortalUser.signedIn(address, HOUSEHOLD));
            useAsOthers(address);
            useAsStaff(staff);
        }
        commands.ok("backup", folder.resolve("backup.zip"));
    }

    private void useAsHousehold(PortalUser anna) throws Exception {
        SoftwareKey passkey = SoftwareKey.generate();
        String page = anna.submit("/account/passkeys", "name", "Anna telefonja", "password", "52840");
        anna.submit(page, passkey.registration(anna.open(page), anna.portal()));
        passkey.save(folder.resolve("passkey.txt"));

        String card = anna.open("/cards").select("a[href$=/replace]").attr("href");
        anna.submit(
                card.replace("/cards", "/rewards").replace("/replace", "/review"),
                "points",
                "500",
                "byPassword",
                "true",
                "secret",
                "52840");
        anna.submit(card);
        anna.submit("/account/privacy/consents", "research", "true");
        anna.submit("/account/address", "new_address", "1000 Mintaváros, Új utca 3.");
        String complaint = anna.submit(
                "/services/D1001/complaint", "description", "Az „ő” és az „ű” hibás a számlán.", "confirm", "true");
        anna.submit(complaint, "message", "A decemberin is.");
    }

    private void useAsOthers(String address) throws Exception {
        PortalUser peter = PortalUser.signedIn(address, PAIR);
        peter.submit("/unify", "customerId", "100200403", "password", "46028");
        peter.submit(
                "/unify/review",
                "reference",
                peter.open("/unify/review").select("[name=reference]").val(),
                "address",
                "1000 Mintaváros, Példa köz 1.",
                "declared",
                "true");

        PortalUser agnes = PortalUser.signedIn(address, FAMILY);
        String receipt = agnes.till("/redemptions", TILL_KEY, TILL_PURCHASE).body();
        Files.writeString(folder.resolve("till-receipt.json"), receipt);
        String purchase = JsonMapper.shared().readTree(receipt).get("reference").asString();
        agnes.till("/redemptions/" + purchase + "/reversal", "recorded-reversal", "{\"points\": 100}");
        agnes.submit("/bundles/change", "bundle", "B" + FAMILY, "action", "INVITE", "number", "06300000113");
    }

    private void useAsStaff(PortalUser staff) throws Exception {
        // While a fault is open its penalty grows with the real clock.
        staff.submit(
                staff.open("/staff/requests")
                                .select("tr:has(.overdue) a[href^=/staff/requests/]")
                                .attr("href") + "/resolve",
                "result",
                "repaired",
                "extent",
                "outage",
                "confirm",
                "");
        staff.submit(
                "/staff/customers/" + HOUSEHOLD + "/points",
                "account",
                HOUSEHOLD,
                "direction",
                "add",
                "points",
                "250",
                "reason",
                "Jóvátétel",
                "confirm",
                "");
    }

    /** Reads a restored copy, as the test will. */
    private void record(Jar release) throws Exception {
        release.with("KAPCSOLAT_BACKGROUND_WORK", "false").ok("restore", folder.resolve("backup.zip"));
        for (String export : EXPORTS) {
            Files.writeString(
                    folder.resolve(export + ".csv"),
                    release.ok("export", export).out());
        }
    }
}
