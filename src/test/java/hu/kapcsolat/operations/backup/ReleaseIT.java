package hu.kapcsolat.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SoftwareKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Restores what {@link ReleaseRecorder} made with each release, of schemas V14 and V21, and finds its data and its exports as they were.
 */
@Tag("extended")
@ParameterizedClass
@ValueSource(strings = {"3", "4"})
class ReleaseIT {

    private final Jar jar = new Jar().with("KAPCSOLAT_BACKGROUND_WORK", "false");

    private final Path release;

    ReleaseIT(String number) {
        release = Path.of("src/test/resources/releases", number).toAbsolutePath();
    }

    @Test
    void itsExportsKeepTheirBytesAndItsKeysStillWork() throws Exception {
        jar.ok("restore", release.resolve("backup.zip"));
        try (Jar.Running portal = jar.start("serve")) {
            String address = portal.address();

            assertNothingIsDoneTwice(address);
            assertThePasskeyWorks(PortalUser.stranger(address));
            assertExportsAreAsRecorded();
            assertTheStatementsEndAtTheLedger();
            assertARepairFindsNothing();
        }
    }

    @Test
    void correctionsThatWereWaitingAreBookedOnceAndUndatedChangesDoNotReachBack() {
        jar.ok("restore", release.resolve(WaitingRecorder.FILE));

        assertThat(jar.ok("close", "2026-11").err())
                .containsPattern("Replayed 5 accounts .*: 5 corrected, by \\+220 points");

        assertThat(jar.ok("export", "members")
                        .out()
                        .lines()
                        .skip(1)
                        .map(row -> row.replaceAll("\\d+,(\\w+),gold,gold,yes,(\\d+),.*", "$1 $2")))
                .containsExactly("companion 200", "corrected 620", "late 100", "stopped 320", "parent 320");
        jar.ok("check");
        assertThat(jar.ok("repair", "--customer", "100000001").err()).startsWith("Nothing needs a repair");
    }

    private void assertNothingIsDoneTwice(String address) throws Exception {
        PortalUser anna = PortalUser.signedIn(jar, address, ReleaseRecorder.HOUSEHOLD);

        assertThat(anna.till("/redemptions", ReleaseRecorder.TILL_KEY, ReleaseRecorder.TILL_PURCHASE)
                        .body())
                .isEqualTo(Files.readString(release.resolve("till-receipt.json")));
    }

    private void assertThePasskeyWorks(PortalUser user) throws Exception {
        String challenge = user.post("/login/challenge").body();

        assertThat(user.submit(
                        "/login/passkey",
                        SoftwareKey.load(release.resolve("passkey.txt")).assertion(challenge, user.portal())))
                .isEqualTo("/");
        assertThat(user.open("/account/activity").text())
                .contains("Passkey added", "A card was blocked, replaced or ordered");
    }

    /** The months that the release closed get their statements too. */
    private void assertTheStatementsEndAtTheLedger() {
        List<String> rows = jar.ok("export", "statement", "--month", "2026-11")
                .out()
                .lines()
                .skip(1)
                .toList();
        List<Long> points =
                rows.stream().map(row -> Long.valueOf(row.split(",", -1)[2])).toList();
        long booked = JdbcClient.create(jar.dataSource())
                .sql(
                        "SELECT SUM(points) FROM ledger_entry WHERE booked_on < '2026-12-01' OR kind IN ('opening', 'credit', 'expiry') OR (kind = 'forfeit' AND booked_on = '2026-12-01')")
                .query(Long.class)
                .single();

        assertThat(points.get(points.size() - 1)).isEqualTo(booked);
        assertThat(points.stream().mapToLong(Long::longValue).sum()).isEqualTo(2 * booked);
    }

    /** What the release stored is enough for a replay to come to the same accounts. */
    private void assertARepairFindsNothing() {
        JdbcClient.create(jar.dataSource())
                .sql("INSERT INTO repair_due (customer_id, contract_id) SELECT customer_id, '' FROM customer")
                .update();
        assertThat(jar.ok("repair", "--dry-run").err()).startsWith("Nothing needs a repair");
    }

    private void assertExportsAreAsRecorded() throws IOException {
        for (String export : ReleaseRecorder.EXPORTS) {
            String recorded = Files.readString(release.resolve(export + ".csv"));
            String now = asReleased(export, jar.ok("export", export).out());
            // The trail goes on with the commands that recorded it, or with this test's own.
            UnaryOperator<String> backedUp = csv -> export.equals("audit")
                    ? csv.substring(0, csv.indexOf('\n', csv.lastIndexOf(",points_adjusted,")))
                    : csv;
            assertThat(backedUp.apply(now)).as(export).isEqualTo(backedUp.apply(recorded));
        }
    }

    /** Leaves out the columns that two exports have gained at their ends. */
    static String asReleased(String export, String csv) {
        return switch (export) {
            case "members" -> Feeds.withoutLastColumn(csv);
            case "redemptions" -> Feeds.withoutLastColumn(Feeds.withoutLastColumn(csv));
            default -> csv;
        };
    }
}
