package hu.kapcsolat.operations.backup;

import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SoftwareKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/**
 * {@code bin/record-release JAR FOLDER}: uses a release's demo, backs it up, and writes down what that release then
 * shows. {@link ReleaseIT} holds every later version to it.
 */
public final class ReleaseRecorder {

    static final String HOUSEHOLD = "100200301";
    static final String PAIR = "100200402";
    static final String FAMILY = "100201110";
    static final String TILL_KEY = "recorded-purchase";
    static final String TILL_PURCHASE = "{\"cardNumber\": \"9000000000000001\", \"pin\": \"740\", \"points\": 300}";
    static final String REPLACEMENT_REFERENCE = "C-22222-33333";
    static final List<String> EXPORTS =
            List.of("members", "ledger", "redemptions", "card-orders", "requests", "penalties", "audit");

    /** These show stored data. Forms show little but their labels. */
    private static final Pattern RECORDED_PAGE = Pattern.compile(
            "/(points(/scores|/entries/[\\d-]+)?|cards|bundles|rewards|unify|services|requests(/S-[\\w-]+)?|account(/passkeys|/privacy)?)?"
                    + "|/staff/(requests(/S-[\\w-]+)?|admin(/partners|/offers|/points)?)");

    private final Path folder;
    private final Map<String, List<String>> startPages = new TreeMap<>(Map.of(
            HOUSEHOLD,
            new ArrayList<>(List.of("/")),
            PAIR,
            new ArrayList<>(List.of("/")),
            FAMILY,
            new ArrayList<>(List.of("/")),
            PortalUser.STAFF,
            new ArrayList<>(List.of("/staff/requests", "/staff/admin", "/staff/customers/" + HOUSEHOLD))));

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
        startPages
                .get(HOUSEHOLD)
                .add(anna.submit(
                        card.replace("/cards", "/rewards").replace("/replace", "/review"),
                        "points",
                        "500",
                        "byPassword",
                        "true",
                        "secret",
                        "52840",
                        "reference",
                        References.next('P')));
        startPages.get(HOUSEHOLD).add(anna.submit(card, "reference", REPLACEMENT_REFERENCE));
        anna.submit("/account/privacy/consents", "research", "true");
        anna.submit("/account/address", "new_address", "1000 Mintaváros, Új utca 3.");
        String complaint = anna.submit(
                "/services/D1001/complaint",
                "description",
                "Az „ő” és az „ű” hibás a számlán.",
                "confirm",
                "true",
                "reference",
                References.next('S'));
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
        String reversal = agnes.till("/redemptions/" + purchase + "/reversal", "recorded-reversal", "{\"points\": 100}")
                .body();
        startPages
                .get(FAMILY)
                .addAll(List.of(
                        "/receipts/" + purchase,
                        "/receipts/"
                                + JsonMapper.shared()
                                        .readTree(reversal)
                                        .get("reference")
                                        .asString()));
        startPages
                .get(FAMILY)
                .add(agnes.submit(
                        "/bundles/change",
                        "bundle",
                        "B" + FAMILY,
                        "action",
                        "INVITE",
                        "number",
                        "06300000113",
                        "reference",
                        References.next('B')));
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
                "outage");
        startPages
                .get(PortalUser.STAFF)
                .add(staff.submit(
                        "/staff/customers/" + HOUSEHOLD + "/points",
                        "account",
                        HOUSEHOLD,
                        "direction",
                        "add",
                        "points",
                        "250",
                        "reason",
                        "Jóvátétel",
                        "reference",
                        References.next('A')));
    }

    /** Reads a restored copy, as the test will. */
    private void record(Jar release) throws Exception {
        release.with("KAPCSOLAT_BACKGROUND_WORK", "false").ok("restore", folder.resolve("backup.zip"));
        for (String export : EXPORTS) {
            Files.writeString(
                    folder.resolve(export + ".csv"),
                    release.ok("export", export).out());
        }
        List<String> lines = new ArrayList<>();
        try (Jar.Running portal =
                release.with("KAPCSOLAT_BACKGROUND_WORK", "false").start("serve")) {
            for (var user : startPages.entrySet()) {
                lines.addAll(crawl(
                        user.getKey(), PortalUser.signedIn(release, portal.address(), user.getKey()), user.getValue()));
            }
        }
        Files.write(folder.resolve("pages.tsv"), lines);
    }

    private static List<String> crawl(String who, PortalUser user, List<String> start) throws Exception {
        List<String> paths = new ArrayList<>(start);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            user.open(path).select("a[href]").eachAttr("href").stream()
                    .distinct()
                    .filter(link -> RECORDED_PAGE.matcher(link).matches() && !paths.contains(link))
                    .forEach(paths::add);
            for (String language : List.of("en", "hu")) {
                lines.add(String.join("\t", who, language, path, user.read(path, language)));
            }
        }
        return lines;
    }
}
