package hu.kapcsolat.operations.backup;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SoftwareKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Restores what {@link ReleaseRecorder} made with each release, of schemas V14 and V21, and finds it as that release showed it.
 */
@Tag("extended")
@ParameterizedClass
@ValueSource(strings = {"3", "4"})
class ReleaseIT {

    /** Wording moves on between releases. What must stay is each amount, date, number and reference, and their order. */
    private static final Pattern FIGURE = Pattern.compile("[A-Z]-\\w{5}-\\w{5}|\\d+(?:,\\d{3}(?!\\d))*");

    /** These pages have their parts in another order. */
    private static final String REARRANGED = "/|/bundles|/staff/requests|/staff/customers/\\d+";

    private final Jar jar = new Jar().with("KAPCSOLAT_BACKGROUND_WORK", "false");

    private final Path release;

    ReleaseIT(String number) {
        release = Path.of("src/test/resources/releases", number).toAbsolutePath();
    }

    @Test
    void itsPagesKeepTheirFiguresItsExportsTheirBytesAndItsKeysStillWork() throws Exception {
        jar.ok("restore", release.resolve("backup.zip"));
        try (Jar.Running portal = jar.start("serve")) {
            String address = portal.address();
            assertPagesReadAsRecorded(address);
            assertNothingIsDoneTwice(address);
            assertThePasskeyWorks(PortalUser.stranger(address));
            assertExportsAreAsRecorded();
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

    private void assertPagesReadAsRecorded(String address) throws Exception {
        Map<String, List<String[]>> pagesByUser = Files.readAllLines(release.resolve("pages.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .collect(groupingBy(page -> page[0]));
        assertThat(pagesByUser).hasSize(4);
        SoftAssertions softly = new SoftAssertions();
        for (var pages : pagesByUser.entrySet()) {
            PortalUser user = PortalUser.signedIn(jar, address, pages.getKey());
            for (String[] page : pages.getValue()) {
                var figures = softly.assertThat(figuresOf(user.read(page[2], page[1])))
                        .as("%s in %s as %s", page[2], page[1], page[0]);
                List<String> recorded = figuresOf(withCardYears(withoutOwnSignIns(page[3])));
                if (page[2].matches(REARRANGED) || recorded.isEmpty()) {
                    figures.containsAll(recorded);
                } else {
                    figures.containsSubsequence(recorded);
                }
            }
        }
        softly.assertAll();
    }

    /** The recorder signed in after the backup was written, so a timeline begins with events that are not in it. */
    private static String withoutOwnSignIns(String recorded) {
        return recorded.replaceAll("\\d+:\\d\\d, customer:\\d+ (Signed in|A new device was used|Belépés)", "");
    }

    /** The release drew a card's expiry as YYMM, where the month is now a word. */
    private static String withCardYears(String recorded) {
        return recorded.replaceAll("(?:YYMM|ÉÉHH) (\\d\\d)\\d\\d", "20$1");
    }

    private static List<String> figuresOf(String text) {
        return FIGURE.matcher(text).results().map(MatchResult::group).toList();
    }

    private void assertNothingIsDoneTwice(String address) throws Exception {
        PortalUser anna = PortalUser.signedIn(jar, address, ReleaseRecorder.HOUSEHOLD);
        String replace = anna.open("/cards").select("a[href$=/replace]").attr("href");

        anna.submit(replace, "reference", ReleaseRecorder.REPLACEMENT_REFERENCE);

        assertThat(anna.open("/cards").select("a[href$=/replace]").attr("href")).isEqualTo(replace);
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
            String now = jar.ok("export", export).out();
            // The trail goes on with the commands that recorded it, or with this test's own.
            UnaryOperator<String> backedUp = csv -> export.equals("audit")
                    ? csv.substring(0, csv.indexOf('\n', csv.lastIndexOf(",points_adjusted,")))
                    : csv;
            assertThat(backedUp.apply(now)).as(export).isEqualTo(backedUp.apply(recorded));
        }
    }
}
