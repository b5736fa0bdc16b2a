package hu.kapcsolat.feed.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FeedImportTest extends EngineTest {
    private static final String CUSTOMERS = "customer_id,kind,name\n100000001,individual,Tőkés Győző\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            customers     | 12345678x,individual,A                      | customer_id: "12345678x" is not a customer ID
            customers     | 100000009,indivdual,A                       | kind: "indivdual" is not one of individual, business. Did you mean individual?
            customers     | 100000009,individual,                       | name: a value is required
            customers     | 100000009,individual,A,,nobody              | email: "nobody" is not an e-mail address
            contracts     | x,100000009,mobile                          | customer_id: there is no customer 100000009
            contracts     | x,100000001,mobile,2026-02-02,2026-02-01    | ended_on: it is before activated_on (2026-02-02)
            contracts     | x,100000001,mobile,,,y                      | parent_contract_id: there is no contract y
            contracts     | x,100000001,mobile,,,x                      | parent_contract_id: x cannot be its own parent
            contracts     | m,200000001,mobile                          | customer_id: the contract has a history under 100000001
            contracts     | m,100000001,tv                              | service: the contract has a history as mobile
            plans         | m,2026-01-01,Mobil M,-1                     | monthly_fee: "-1" is negative
            charges       | 2026-13,m,1                                 | month: "2026-13" is not in the calendar
            charges       | 2026-11,x,1                                 | contract_id: there is no contract x
            charges       | 2026-11,m,1,2.5                             | incoming_minutes: "2.5" is not a whole number
            holds         | m,overdue,2026-02-02,2026-02-01             | until: it is before from
            registrations | 100000001,100000009,2026-01-01              | with_customer_id: there is no customer 100000009
            bundles       | b,100000001,magenta2,2018-07-01             | offer: "magenta2" is not one of
            bundles       | b,100000001,magenta1,2018-07-01,x           | contract_ids: there is no contract x
            bundles       | b,100000001,family,2016-01-01,m,,b:m        | sponsors: b is not among the contract_ids
            levels        | 200000001,m,gold,2026-01-01                 | contract_id: m is not a SIM of this customer
            levels        | 200000001,,gold,2026-01-01                  | contract_id: customer 200000001 has no home contract
            levels        | 200000001,b,gold,2026-12-11                 | since: 2026-12-11 is in the future
            levels        | 200000001,b,gold,2026-01-01,9000000000000002 | card_number: "…0002" has a wrong check digit
            levels        | 200000001,b,gold,2026-01-01,9000000000000001 | card_number: the card number ending in 0001 belongs to another unit
            points        | 100000001,m,2026-02-01,5.5                  | points: "5.5" is not a whole number
            """)
    void aBadRowIsNamedAndNothingIsImported(String type, String row, String message) {
        load(new Feeds()
                .person(ANNA, BEA)
                .sim("m", ANNA)
                .sim("b", BEA)
                .add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001")
                .charges("m", "2026-10", "2026-10", 5000));
        close("2026-10");
        var before = everyRow();
        Path good = new Feeds().person("300000001").sim("g", "300000001").write();

        assertThatThrownBy(() -> load(good, new Feeds().add(type, row).write()))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(type + ".csv, line 2, column " + message)
                .hasMessageEndingWith("Found 1 fault. Nothing was imported.");
        assertThat(everyRow()).isEqualTo(before);
    }

    static Stream<Arguments> damagedFiles() {
        return Stream.of(
                Arguments.of("", "line 1: there is no header row"),
                Arguments.of("customer_id,kind\n", "line 1, column name: the header lacks this required column"),
                Arguments.of(
                        "customer_id,kind,name,emial\n",
                        "column \"emial\": there is no such column. Did you mean email?"),
                Arguments.of("customer_id,kind,name,Name\n", "column Name: the header has this column twice"),
                Arguments.of(
                        CUSTOMERS + "100000002,individual",
                        "line 3, column name: the row has 2 fields and the header 3"),
                Arguments.of(CUSTOMERS + "100000002,individual,A,B", "line 3, column 4: the row has 4 fields"),
                Arguments.of(
                        CUSTOMERS + "100000002,individual,\"A\n100000003,individual,B\n",
                        "line 3: a quotation mark opens here"),
                Arguments.of(
                        CUSTOMERS + "100000002,individual," + "x".repeat(100_000),
                        "line 3: a quotation mark is out of place, or the row is past a limit"),
                Arguments.of(
                        CUSTOMERS + "100000001,individual,Más",
                        "line 3, column name: line 2 has the same key and another value"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damagedFiles")
    void aDamagedFileIsRefusedWithItsPlace(String content, String message) throws IOException {
        Files.writeString(folder.resolve("customers.csv"), content);

        assertThatThrownBy(() -> load(folder))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneByteThatDoesNotFitIsRefusedWithItsLine() throws IOException {
        Files.writeString(folder.resolve("customers.csv"), CUSTOMERS + "100000002,individual,T");
        Files.write(folder.resolve("customers.csv"), new byte[] {(byte) 0xC5}, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> load(folder))
                .hasMessageContainingAll("line 3: this line is not UTF-8 text", "--encoding");
    }

    @Test
    void aFileWithHardlyAnyAccentsIsReadInItsStatedEncoding() throws IOException {
        Charset excel = Charset.forName("windows-1250");
        Files.writeString(
                folder.resolve("customers.csv"), "customer_id,kind,name\n100000001,business,„CAFÉ” Kft.\n", excel);

        load(excel, folder);

        assertThat(jdbc.sql("SELECT name FROM customer").query(String.class).single())
                .isEqualTo("„CAFÉ” Kft.");
    }

    @Test
    void aStatedEncodingYieldsToAByteOrderMarkAndDoesNotGarbleUtf8InSilence() throws IOException {
        Charset excel = Charset.forName("windows-1250");
        Files.writeString(folder.resolve("customers.csv"), CUSTOMERS);
        assertThatThrownBy(() -> load(excel, folder)).hasMessageContaining("is garbled");

        Files.writeString(folder.resolve("customers.csv"), "\uFEFF" + CUSTOMERS);
        load(excel, folder);
        assertThat(jdbc.sql("SELECT name FROM customer").query(String.class).single())
                .isEqualTo("Tőkés Győző");
    }

    static Stream<Arguments> ordinaryFiles() {
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF" + CUSTOMERS),
                Arguments.of("UTF-16LE", "\uFEFF" + CUSTOMERS.replace(',', '\t').replace("\n", "\r\n")),
                Arguments.of("UTF-16BE", CUSTOMERS),
                Arguments.of("windows-1250", CUSTOMERS.replace(',', ';')),
                Arguments.of(
                        "UTF-8",
                        "Ügyfelek, november\n\nNote; Name ;KIND;Customer ID\n;;;\nx;\"Tőkés Győző\"; Individual ;100 000 001\n\n"),
                Arguments.of("UTF-8", CUSTOMERS + CUSTOMERS));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("ordinaryFiles")
    void ordinaryVariationsGiveTheSameCustomer(Charset charset, String content) throws IOException {
        Files.writeString(folder.resolve("Customers 2026.CSV"), content, charset);
        load(content.startsWith("\uFEFF") ? null : charset, folder);

        assertThat(jdbc.sql("SELECT CONCAT_WS(',', customer_id, kind, name) FROM customer")
                        .query(String.class)
                        .list())
                .containsExactly("100000001,individual,Tőkés Győző");
    }

    @Test
    void allTheFaultsOfARunAreReportedTogetherUpToACap() {
        Feeds two = new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("charges", "2026-11,x,1")
                .add("holds", "y,overdue,2026-01-01");
        Feeds many = new Feeds()
                .add("customers", Collections.nCopies(500, "x,individual,A").toArray(String[]::new));

        assertThatThrownBy(() -> load(two)).hasMessageContainingAll("no contract x", "no contract y", "Found 2 faults");
        assertThatThrownBy(() -> load(many)).hasMessageEndingWith("Stopped at 50 faults. Nothing was imported.");
    }

    @Test
    void aDryRunSaysWhatTheRealRunThenDoes() {
        load(new Feeds().person(ANNA, BEA));
        Path feeds = new Feeds()
                .person(ANNA, ANNA_TOO)
                .add("customers", BEA + ",individual,Új Név")
                .goldSim("m", ANNA, 70)
                .write();
        var before = everyRow();
        said.clear();
        load(ImportOptions.DRY_RUN, feeds);
        List<String> rehearsed = List.copyOf(said);
        assertThat(everyRow()).isEqualTo(before);
        said.clear();
        load(feeds);

        assertThat(said).contains("customers: 3 rows (1 new, 1 changed, 1 unchanged)");
        assertThat(rehearsed.subList(0, rehearsed.size() - 1)).isEqualTo(said.subList(0, said.size() - 1));
    }

    @Test
    void aLaterFileWinsAndIdsMatchInAnyCase() throws IOException {
        load(new Feeds().person(ANNA).goldSim("Sim-1", ANNA, 0));
        Files.writeString(folder.resolve("charges-11.csv"), "month,contract_id,net_amount\n2026-11,sim-1,500\n");
        Files.writeString(folder.resolve("charges-11-fix.csv"), "month,contract_id,net_amount\n2026-11,SIM-1,5000\n");

        load(folder);
        close("2026-11");

        assertThat(balance(ANNA, "Sim-1")).isEqualTo(100);
    }

    @Test
    void theOpeningStateCanBePutRightUntilACloseTouchesIt() {
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 70));

        load(new Feeds()
                .add("levels", ANNA + ",m,platinum,2026-02-01,9000000000000001,2803")
                .add("points", ANNA + ",m,2026-01-01,50"));

        assertThat(member(ANNA, "m")).isEqualTo("platinum,platinum,yes,50,2028-01-31,50");
        assertThat(ledgerFaults()).isEmpty();
        assertThat(signedIn(ANNA).get("/cards").text(".card")).contains("9000 0000 0000 0001", "Mar 2028");
    }

    @Test
    void anUnlistedPlanIsAcceptedWithANotice() {
        load(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("plans", "m,2026-01-01,Hopá Plusz,1", "m,2026-02-01,hoppa plusz,1"));

        assertThat(said)
                .filteredOn(line -> line.startsWith("Notice"))
                .singleElement()
                .asString()
                .endsWith(
                        "line 2: no list has the plan \"Hopá Plusz\", so it brings no bonus or discount. Did you mean Hoppá Plusz?");
    }

    @Test
    void aPathThatIsNoFeedIsRefused() throws IOException {
        Path other = Files.writeString(folder.resolve("people.csv"), CUSTOMERS);

        assertThatThrownBy(() -> load(other, folder, folder.resolve("gone")))
                .hasMessageContainingAll(
                        "people.csv: a feed’s name starts with its kind",
                        "has no feed files",
                        "gone: there is no such file");
    }
}
