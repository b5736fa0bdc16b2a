package hu.kapcsolat.operations.exchange;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.operations.sample.SampleFeedGenerator;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.UnattendedTest;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

class IntakeTest extends UnattendedTest {
    private static final String HOLDS = "contract_id,kind,from\n";

    private void startWithTenSims() throws IOException {
        Feeds feeds = new Feeds().person(ANNA);
        IntStream.range(0, 10)
                .forEach(n -> feeds.goldSim("m" + n, ANNA, 0).charges("m" + n, "2026-10", "2026-10", 5000));
        clock.setDay("2026-11-03");
        drop(feeds);
        run();
        assertThat(lastClosed()).isEqualTo("2026-10");
        clock.setDay("2026-12-03");
    }

    private static String november(int first, int last) {
        return CHARGES
                + IntStream.rangeClosed(first, last)
                        .mapToObj("2026-11,m%d,5000\n"::formatted)
                        .collect(joining());
    }

    @Test
    void onlyAFinishedFileIsTakenAndNoMonthClosesWhileOneIsBeingWritten() throws IOException {
        startWithTenSims();
        for (String name : List.of(".charges.csv", "charges.csv.part", "charges.TMP")) {
            drop(name, "nonsense");
        }
        drop("charges-11.csv", november(0, 9));
        drop("charges-11.csv.sha256", "0");
        startWriting("holds.csv", HOLDS + "m0,over");

        run();
        assertThat(filesIn("in")).containsExactly(".charges.csv", "charges.TMP", "charges.csv.part", "holds.csv");
        assertThat(lastClosed()).isEqualTo("2026-10");

        drop("holds.csv", HOLDS + "m0,overdue,2026-11-02\n");
        run();
        assertThat(filesIn("done")).contains("charges-11.csv", "holds.csv");
        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(alerts()).isEmpty();
    }

    @Test
    void aFileWaitsWhileTheDatabasesDiskIsFullAndTheProblemSaysSo() throws IOException {
        startWithTenSims();
        drop("charges-11.csv", november(0, 9));
        jdbc.sql(
                        "CREATE TRIGGER full_disk BEFORE INSERT ON charge FOR EACH ROW SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1114")
                .update();
        try {
            assertThat(run()).isFalse();
        } finally {
            jdbc.sql("DROP TRIGGER full_disk").update();
        }
        assertThat(filesIn("in")).containsExactly("charges-11.csv");
        assertThat(problems()).singleElement().asString().contains("The database cannot write to its disk.");

        assertThat(run()).isTrue();
        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aWriterThatGoesOnAfterItsFileWasTakenLosesNothing() throws IOException {
        startWithTenSims();
        drop("charges-11.csv", CHARGES + "2026-11,m0,50");
        run();
        Path taken = SourceFiles.under(exchange().resolve("done")).stream()
                .filter(file -> file.endsWith("charges-11.csv"))
                .findFirst()
                .orElseThrow();

        Files.setLastModifiedTime(Files.writeString(taken, november(0, 9)), FileTime.from(clock.instant()));
        runOn("2026-12-04");

        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(balance(ANNA, "m0")).isEqualTo(balance(ANNA, "m1"));
    }

    @Test
    void aContractWaitsForItsCustomerAndALaterRowWaitsItsTurn() throws IOException {
        startWithTenSims();
        String header = "contract_id,customer_id,service,activated_on\n";
        drop(
                "contracts-1.csv",
                header + "b," + BEA + ",mobile,2026-12-01\nc," + ANNA + ",tv,2026-12-01\nd," + ANNA
                        + ",phone,2026-12-01\n");
        drop("contracts-2.csv", header + "c," + ANNA + ",tv,2026-12-02\n");
        drop("holds.csv", HOLDS + "m0,overdue,2026-12-02\n");
        run();
        assertThat(filesIn("in")).containsExactly("contracts-1.csv", "contracts-2.csv");
        assertThat(problems()).isEmpty();
        runOn("2026-12-04");
        assertThat(problems()).first().asString().contains("contracts-1.csv waits", BEA);

        drop(new Feeds().person(BEA));
        run();

        assertThat(filesIn("in")).isEmpty();
        assertThat(filesIn("failed")).isEmpty();
        assertThat(problems()).isEmpty();
        assertThat(jdbc.sql("SELECT activated_on FROM contract WHERE contract_id = 'c'")
                        .query(String.class)
                        .single())
                .isEqualTo("2026-12-02");
    }

    @Test
    void aFileThatWaitsInVainIsRefused() throws IOException {
        startWithTenSims();
        drop("holds.csv", HOLDS + "nobody,overdue,2026-12-02\n");
        run();

        runOn("2026-12-07");

        assertThat(filesIn("failed")).containsExactly("holds.csv");
        assertThat(problems()).singleElement().asString().contains("holds.csv was refused", "line 2", "nobody");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-11,m4,many   | charges-a.csv",
                "2026-11,m4,many   | charges-later.csv",
                "2026-11,typo,5000 | charges-later.csv",
                "2026-13,m4,5000   | charges-later.csv"
            })
    void aRefusalHoldsUpOnlyTheCloseUntilItsCorrectionComes(String badRow, String correction) throws IOException {
        startWithTenSims();
        drop("charges-a.csv", november(0, 3) + badRow + "\n");
        drop("charges-b.csv", november(5, 9));
        drop("2026-11.complete", "");
        run();
        runOn("2026-12-04");
        assertThat(filesIn("done")).contains("charges-b.csv");
        assertThat(lastClosed()).isEqualTo("2026-10");
        assertThat(problems()).singleElement().asString().contains("charges-a.csv", "line 6");

        // The corrected row alone leaves the others out.
        drop("charges-row.csv", november(4, 4));
        run();
        assertThat(lastClosed()).isEqualTo("2026-10");

        drop(correction, november(0, 4));
        run();
        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(filesIn("in")).isEmpty();
        assertThat(alerts())
                .hasSize(2)
                .satisfiesExactlyInAnyOrder(
                        one -> assertThat(one).startsWith("Problem: charges-a.csv"),
                        one -> assertThat(one).startsWith("Cleared: charges-a.csv"));
    }

    @Test
    void tomorrowsFileOfTheSameNameDoesNotStandInForTodays() throws IOException {
        startWithTenSims();
        drop("holds.csv", HOLDS + "m0,overdue,2026-12-01\nm1,overdue,2026-12-01\nm2,late,2026-12-01\n");
        run();
        drop("holds.csv", HOLDS + "m3,overdue,2026-12-02\n");
        run();

        assertThat(problems()).singleElement().asString().contains("holds.csv was refused");
        assertThat(SourceFiles.under(exchange().resolve("failed")))
                .anySatisfy(file -> assertThat(file).content().contains("holds.csv, line 4"));
    }

    @ParameterizedTest
    @CsvSource({"true,5000.00", "false,6000.00"})
    void whatNeedsForceWaitsForOnePress(String take, String amount) throws IOException {
        startWithTenSims();
        drop("charges-11.csv", november(0, 1));
        run();
        drop("charges-fix.csv", CHARGES + "2026-11,m0,6000\n");
        run();
        drop("charges-11.csv", november(0, 1));
        drop("charges-rest.csv", november(2, 9));
        run();
        assertThat(lastClosed()).isEqualTo("2026-10");
        Visitor administrator = staff(StaffRole.ADMINISTRATOR);
        assertThat(administrator.get("/staff").text("#troubles")).contains("charges-11.csv looks like a mistake");

        administrator.post(
                administrator
                        .get("/staff/admin/operations")
                        .page()
                        .select("#troubles form")
                        .attr("action"),
                "take",
                take);
        run();

        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(jdbc.sql("SELECT net_amount FROM charge WHERE month = '2026-11-01' AND contract_id = 'm0'")
                        .query(String.class)
                        .single())
                .isEqualTo(amount);
        assertThat(administrator.get("/staff/admin/operations").text("main"))
                .contains("There is no problem", "Files from billing", "Monthly close", "discounts-2026-11", "Backup");
    }

    @Test
    void aMonthWithBillsMissingWaitsForThemOrForBillingsWord() throws IOException {
        startWithTenSims();
        drop("charges-11.csv", november(0, 2));
        runOn("2026-12-07");
        assertThat(problems()).isEmpty();
        runOn("2026-12-08");
        assertThat(problems())
                .singleElement()
                .asString()
                .contains("The bills of November 2026 have not all come", "2026-11.complete");
        runOn("2026-12-31");
        assertThat(problems())
                .anyMatch(text -> text.contains("the terms promise them by 31 December 2026"))
                .anyMatch(text -> text.contains("calendar for 2027"));

        drop("2026-11.complete", "");
        run();

        assertThat(lastClosed()).isEqualTo("2026-11");
        assertThat(problems()).hasSize(1);
    }

    @Test
    void aLateBillIsReplayedAtOnce() throws IOException {
        startWithTenSims();
        drop("charges-1.csv", november(0, 8));
        run();
        drop("charges-2.csv", november(9, 9));
        run();

        assertThat(balance(ANNA, "m9")).isEqualTo(balance(ANNA, "m0")).isPositive();
    }

    @Test
    void aMistypedMonthNeverBecomesTheFirst() throws IOException {
        drop(new Feeds().person(ANNA).sim("m", ANNA).add("charges", "2025-11,m,1", "2026-11,m,1"));
        run();

        assertThat(lastClosed()).isEqualTo("none");
        assertThat(problems()).anyMatch(text -> text.contains("November 2025"));
    }

    @Test
    void aCloseThatNeedsItsCutOverStopsAndSaysSoOnce() throws IOException {
        drop(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 10)
                .add("points", ANNA + ",m,2026-11-01,5")
                .charges("m", "2026-10", "2026-11", 5000));

        assertThat(List.of(run(), run())).containsOnly(false);

        assertThat(problems()).first().asString().contains("The close has stopped", "--cut-over 2026-10");
        assertThat(alerts()).containsOnlyOnce("Problem: The close has stopped");
        assertThat(jdbc.sql("SELECT id FROM job WHERE kind = 'close'").query().listOfRows())
                .hasSize(1);
    }

    @Test
    void aLinkIsNotFollowedAndAFolderThatHasVanishedIsNotMadeAgain() throws IOException {
        startWithTenSims();
        Files.createSymbolicLink(exchange().resolve("in/charges.csv"), Feeds.file("charges.csv", november(0, 9)));
        run();
        assertThat(problems()).singleElement().asString().contains("is a folder or a link");
        assertThat(lastClosed()).isEqualTo("2026-10");

        FileSystemUtils.deleteRecursively(exchange());
        assertThat(run()).isFalse();
        assertThat(exchange()).doesNotExist();
        assertThat(problems()).anyMatch(text -> text.contains("mount it"));
    }

    @Test
    void aNoticeIsGivenOnceAndTheSampleBringsNone() {
        Path sample = TestFolders.fresh("sample");
        SampleFeedGenerator.write(
                sample, 200, MonthRange.endingWith(YearMonth.of(2026, 11), 3), 1, false, Progress.SILENT);
        ImportOptions strict = new ImportOptions(false, true, false, false);
        load(strict, sample);
        load(new Feeds().person(ANNA).sim("m", ANNA).add("plans", "m,2026-01-01,Unheard-of,100"));
        assertThat(notices()).hasSize(1);

        load(strict, new Feeds().add("plans", "m,2026-02-01,Unheard-of,200").write());

        assertThat(notices()).hasSize(1);
        assertThatThrownBy(() -> load(
                        strict,
                        new Feeds().add("plans", "m,2026-03-01,Another,200").write()))
                .hasMessageContaining("--strict");
    }
}
