package hu.kapcsolat.feed.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.card.PinCheckResult;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.CutOverReport;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.UnattendedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.YearMonth;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsImportTest extends UnattendedTest {
    private static final String CARD = "9000000000000001";
    private static final String HEADER = "customer_id,password,card_number,pin\n";
    private static final String SECRETS = HEADER + ANNA + ",7391," + CARD + ",52\n";

    private Feeds anna() {
        return new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("levels", ANNA + ",m,gold,2026-01-01," + CARD)
                .add("points", ANNA + ",m,2026-12-01,500", ANNA + ",m,2024-11-01,70");
    }

    private void assertThatNothingKeeps(String secret) throws IOException {
        assertThat(said + everyRow().toString()).doesNotContain(secret);
        assertThat(SourceFiles.under(exchange()))
                .allSatisfy(file -> assertThat(Jar.read(file)).doesNotContain(secret));
    }

    @Test
    void theOldPasswordAndPinWorkAndTheirFileIsNotKept() throws IOException {
        drop("secrets.csv", SECRETS);
        run();
        drop(anna());
        run();

        assertThat(signInOnANewDevice(stranger(), ANNA, "07391").location()).isEqualTo("/");
        assertThat(beans.getBean(PinService.class).check(accountCard(ANNA).card(), "052"))
                .isEqualTo(PinCheckResult.RIGHT);
        assertThat(filesIn("in")).isEmpty();
        assertThatNothingKeeps(",7391,");
    }

    @Test
    void whatWasChosenHereIsNotOverwrittenAndADryRunStoresNothing() {
        load(anna());
        load(ImportOptions.DRY_RUN, Feeds.file("secrets.csv", SECRETS));
        assertThat(everyRow().get("password")).isEmpty();
        givePassword(ANNA);
        withPin(ANNA);

        load(Feeds.file("secrets.csv", SECRETS));

        assertThat(said).last().asString().startsWith("Passwords carried over: 0. PINs: 0.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100000001,8a6b4c,,",
                "8a6b4c,100000001,,",
                "100000001,,8a6b4c,",
                "100000001,12345,,,8a6b4c",
                "100000001,,,8a6b4c"
            })
    void aRefusalNamesThePlaceAndNeverTheValue(String row) throws IOException {
        load(anna());
        drop("secrets.csv", HEADER + row + "\n");
        run();

        assertThat(problems()).singleElement().asString().contains("secrets.csv, line 2");
        assertThatNothingKeeps("8a6b4c");

        drop("secrets.csv", SECRETS);
        run();
        assertThat(problems()).isEmpty();
    }

    @Test
    void secretsInAZipFileAreNotKeptEither() throws IOException {
        load(anna());
        Path zip = Files.createDirectories(exchange().resolve("in")).resolve("all.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("secrets.csv"));
            out.write(SECRETS.getBytes(UTF_8));
        }
        Files.setLastModifiedTime(zip, FileTime.from(clock.instant().minusSeconds(60)));

        run();

        assertThat(everyRow().get("password")).hasSize(1);
        assertThat(SourceFiles.under(exchange().resolve("done")))
                .filteredOn(file -> file.endsWith("all.zip"))
                .singleElement()
                .satisfies(file -> assertThat(file).isEmptyFile());
    }

    @Test
    void theCutOverPutsTheOldBalanceBesideTheNew() {
        load(anna().charges("m", "2026-06", "2026-11", 5000));

        beans.getBean(MonthlyClose.class)
                .run(YearMonth.of(2026, 11), new CloseOptions(false, false, 1, YearMonth.of(2026, 11)), listener);

        assertThat(said).anyMatch(line -> line.contains("They held 570 in the earlier system, and hold 500 now"));
        assertThat(rows(beans.getBean(CutOverReport.class)::writeTo)).endsWith(ANNA + ",m,570,500,0,-70,0");
    }

    @Test
    void anUndoDoesNotReachPastThemToTheImportBefore() {
        load(new Feeds().person("300000001").goldSim("late", "300000001", 40));
        load(Feeds.file("secrets.csv", "customer_id,password\n300000001,73915\n"));

        assertThatThrownBy(this::undo).hasMessageContaining("only passwords and PINs");
        assertThat(balance("300000001", "late")).isEqualTo(40);
    }
}
