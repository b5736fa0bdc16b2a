package hu.kapcsolat.feed.checking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an import says of a slip before it does harm. */
class MistakesSeenBeforeTest extends EngineTest {
    private static final ImportOptions STRICT = new ImportOptions(false, true, false, false);

    @BeforeEach
    void annaAndBeaWereBilledInOctober() {
        load(new Feeds()
                .person(ANNA)
                .add("customers", BEA + ",individual,Próba Bea,1980-01-01,bea@example.org")
                .goldSim("m", ANNA, 0)
                .goldSim("b", BEA, 0)
                .add("charges", "2026-10,m,9000,148,11430,SZ-1,2026-11-15,,2026-11-10", "2026-10,b,5000"));
        said.clear();
    }

    @Test
    void aColumnThatAFileLacksKeepsItsValue() {
        var before = everyRow();

        load(
                Feeds.file("customers.csv", "customer_id;kind;name\n" + ANNA + ";individual;Minta Anna\n"),
                Feeds.file("charges.csv", "month,contract_id,net_amount\n2026-10,m,9000\n"),
                Feeds.file("contracts.csv", "contract_id,customer_id,service\nm," + ANNA + ",mobile\n"));

        assertThat(everyRow()).isEqualTo(before);

        assertThat(said)
                .filteredOn(line -> line.endsWith("(0 new, 0 changed, 1 unchanged)"))
                .hasSize(3);
    }

    @Test
    void anEmptyCellClearsItsValueAndTheReportCountsByColumn() {
        load(Feeds.file("customers.csv", "customer_id,email\n" + ANNA + ",\n" + BEA + ",new@example.org\n"));

        assertThat(said)
                .containsSequence("customers: 2 rows (0 new, 2 changed, 0 unchanged)", "  email: 1 changed, 1 cleared");
        assertThat(jdbc.sql("SELECT CONCAT_WS(' ', name, birth_date, email) FROM customer")
                        .query(String.class)
                        .list())
                .containsExactlyInAnyOrder("Minta Anna 1970-01-01", "Próba Bea 1980-01-01 new@example.org");
    }

    @Test
    void filesOfOneRunBuildOnEachOthersColumns() {
        load(
                Feeds.file(
                        "charges-a.csv",
                        "month,contract_id,net_amount,incoming_minutes\n2026-11,m,700,20\n2026-10,m,9000,30\n"),
                Feeds.file("charges-b.csv", "month,contract_id,due_on\n2026-11,m,2026-12-15\n2026-10,m,\n"));

        assertThat(jdbc.sql(
                                "SELECT CONCAT_WS(' ', net_amount, incoming_minutes, invoice_number, due_on) FROM charge WHERE contract_id = 'm' ORDER BY month")
                        .query(String.class)
                        .list())
                .containsExactly("9000.00 30 SZ-1", "700.00 20 2026-12-15");
    }

    @Test
    void aNewRowNeedsEveryRequiredColumn() {
        assertThatThrownBy(() -> load(Feeds.file("charges.csv", "month,contract_id,paid_on\n2026-10,m,\n2026-11,m,\n")))
                .hasMessageContainingAll(
                        "line 3, column net_amount: the header lacks this required column, and the row is a new one",
                        "Found 1 fault");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges       | 2062-11,m,500                   | column month: 2062-11 is far from the other months
            charges       | 2016-11,m,500                   | column month: 2016-11 is far from the other months
            charges       | 2026-07,m,500                   | column month: 2026-07 is far from the other months
            invoices      | X,m,2025-10,500                 | column month: 2025-10 is far from the other months
            charges       | 2026-11,m,72001                 | 72,001 Ft is many times this contract’s usual 9,000 Ft
            charges       | 2026-10,b,500000                | 500,000 Ft is many times this contract’s usual 5,000 Ft
            invoices      | X,m,2026-10,-90000              | -90,000 Ft is many times
            holds         | m,overdue,2062-01-01            | column from: 2062-01-01 is years ahead
            registrations | 100000001,200000001,2026-10-01  | 100000001 and 200000001 do not seem to be the same person
            """)
    void whatLooksWrongIsNamedAndStrictRefusesIt(String feed, String row, String notice) {
        Path files = new Feeds().add(feed, row).write();
        var before = everyRow();

        assertThatThrownBy(() -> load(STRICT, files))
                .hasMessageEndingWith("With --strict, the notice above refuses it. Nothing was imported.");
        assertThat(everyRow()).isEqualTo(before);

        said.clear();
        load(files);
        assertThat(notices()).singleElement().asString().contains(feed + ".csv, line 2", notice);
    }

    @Test
    void anOrdinaryMonthPassesStrictly() {
        load(
                STRICT,
                new Feeds()
                        .add("charges", "2026-11,m,72000", "2026-11,b,100", "2026-08,b,100")
                        .add("invoices", "X,m,2026-11,500")
                        .write());

        assertThat(said).endsWith("Imported.");
    }

    @Test
    void aFileThatIsPassedOverRefusesAStrictImport() throws IOException {
        Path folder = new Feeds().charges("m", "2026-11", "2026-11", 9000).write();
        Files.writeString(folder.resolve("szamlak.csv"), "");

        assertThatThrownBy(() -> load(STRICT, folder)).hasMessageContaining("--strict");
        assertThat(notices()).singleElement().asString().contains("szamlak.csv: it is passed over");
    }

    @Test
    void aRepeatedRowAndTwoBillsInOneRunAreNamedWithBothSides() {
        assertThatThrownBy(() -> load(
                        new Feeds()
                                .add("charges", "2026-11,m,9000,,,SZ-3", "2026-11,b,1", "2026-11,b,1")
                                .write(),
                        new Feeds().add("charges", "2026-11,m,500,,,SZ-4").write()))
                .hasMessageContaining("SZ-4 (500 Ft) would replace SZ-3 (9,000 Ft)");

        assertThat(notices())
                .anySatisfy(one -> assertThat(one).containsSubsequence("line 4: the row repeats the key of", "line 3"));
    }

    @Test
    void aCompleteFileNamesTheRowsThatItNoLongerHas() {
        load(new Feeds()
                .charges("m", "2026-11", "2026-11", 9000)
                .add("holds", "m,overdue,2026-10-01", "b,overdue,2026-10-02"));

        load(
                new ImportOptions(false, false, true, false),
                new Feeds()
                        .add("charges", "2026-10,b,5000")
                        .add("holds", "m,overdue,2026-10-01")
                        .write());

        assertThat(notices())
                .satisfiesExactly(
                        one -> assertThat(one).contains("charges: 1 stored row is not in the files: 2026-10 m."),
                        one -> assertThat(one)
                                .contains("holds: 1 stored row is not in the files: b overdue 2026-10-02."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges       | 2026-10,b,5001                             | 1
            charges       | 2026-10,b,5000,,6350                       | 0
            charges       | 2026-11,b,5000                             | 0
            invoices      | X,b,2026-10,500                            | 1
            holds         | m,overdue,2026-10-31                       | 1
            holds         | m,overdue,2026-11-01                       | 0
            contracts     | m,100000001,mobile,2026-01-01,2026-10-31   | 1
            contracts     | m,100000001,mobile,2026-01-01,2026-11-01   | 0
            plans         | m,2026-01-01,Mobil M 2017,1                | 0
            customers     | 100000001,business,Minta Anna              | 0
            points        | 200000001,b,2026-01-01,5                   | 1
            customers     | 100000001,individual,Új Név                | 0
            registrations | 100000001,200000001,2026-10-31,yes         | 2
            registrations | 100000001,200000001,2026-10-31             | 0
            registrations | 100000001,200000001,2026-11-01,yes         | 0
            """)
    void theReportCountsTheAccountsWhoseClosedMonthsItTouches(String feed, String row, long accounts) {
        close("2026-10");

        load(new Feeds().add(feed, row));

        assertThat(said).anyMatch(line -> line.startsWith("It touches the closed months of " + accounts + " account"));
        assertThat(beans.getBean(RepairQueueRepository.class).countAccounts()).isEqualTo(accounts);
    }

    @Test
    void aStrayMonthIsNamedByTheCloseThatItBlocksAndCanBeRemoved() {
        Feeds typo = new Feeds().add("charges", "2025-10,m,9000");
        load(typo);

        assertThatThrownBy(() -> close("2026-10"))
                .hasMessageContainingAll("Cannot close 2025-11", "those of 2025-10 for m", "import --remove");

        remove(typo);
        close("2026-10");
        assertThat(balance(BEA, "b")).isEqualTo(100);
    }

    @Test
    void feedsInAFolderWithinAreNamed() throws IOException {
        Path folder = new Feeds().add("charges", "2026-11,m,9000").write();
        Files.writeString(
                Files.createDirectory(folder.resolve("more")).resolve("charges.csv"),
                "month,contract_id,net_amount\n2026-11,b,5000\n");
        Files.writeString(Files.createDirectory(folder.resolve("notes")).resolve("readme.md"), "Not a feed");

        load(folder);

        assertThat(notices()).singleElement().asString().contains("more: this folder is passed over");
    }

    @Test
    void rowsThatTwoStrayQuotesHaveSwallowedAreNamed() {
        load(Feeds.file(
                "customers.csv",
                "customer_id,name,address\n" + ANNA + ",Minta Anna,\"Fő utca 1.\n" + BEA
                        + ",Próba Bea,Fő utca 2.\"\n"));

        assertThat(notices()).singleElement().asString().contains("line 2, column address", "look like rows");
    }

    @Test
    void anEndDateLongBeforeABillAndAMonthBeforeTheFirstCloseAreNamed() {
        close("2026-10");

        load(
                Feeds.file("contracts.csv", "contract_id,ended_on\nm,2026-03-01\nb,2026-08-31\n"),
                Feeds.file("charges.csv", "month,contract_id,net_amount\n2026-09,b,5000\n"));

        assertThat(notices())
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("would end on 2026-03-01, but it has a bill for 2026-10"),
                        notice -> assertThat(notice).contains("2026-09 is before the first closed month"));
    }
}
