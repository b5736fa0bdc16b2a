package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same three small feeds as a Hungarian Excel leaves them. Each must store exactly what the clean ones do. */
class RealFilesTest extends EngineTest {
    private static final Map<String, String> CLEAN = Map.of(
            "customers",
                    "customer_id,kind,name,birth_date,framework_agreement\n001234567,individual,Tőkés Győző,1970-11-03,no\n",
            "contracts",
                    "contract_id,customer_id,service,phone_number,earns_points\nm,001234567,mobile,+36 30 123 4567,yes\n",
            "charges", "month,contract_id,net_amount\n2026-11,m,1234.50\n");

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        UnaryOperator<String> same = text -> text;
        UnaryOperator<String> semicolons = text -> text.replace(',', ';');
        return Stream.of(
                form("a byte-order mark", "UTF-8", text -> "\uFEFF" + text),
                form("UTF-16", "UTF-16", same),
                form("UTF-16 without a mark, with tabs", "UTF-16LE", text -> text.replace(',', '\t')),
                form(
                        "Windows-1250 with semicolons",
                        "windows-1250",
                        text -> semicolons.apply(text).replace("\n", "\r\n")),
                form("forints", "UTF-8", text -> semicolons.apply(text).replace("1234.50", "1 234,50 Ft")),
                form(
                        "no-break spaces",
                        "windows-1250",
                        text -> semicolons.apply(text).replace("1234.50", "1\u00a0234,50\u00a0Ft")),
                form(
                        "spaced dates",
                        "UTF-8",
                        text -> text.replace("1970-11-03", "1970. 11. 03.").replace("2026-11", "2026. november")),
                form(
                        "dotted dates",
                        "UTF-8",
                        text -> text.replace("1970-11-03", "1970.11.03").replace("2026-11", "2026.11.01")),
                form(
                        "igen and nem",
                        "UTF-8",
                        text -> text.replace(",yes", ",Igen").replace(",no\n", ",NEM\n")),
                form(
                        "case and spaces",
                        "UTF-8",
                        text -> text.replace(",", " , ")
                                .replace("customer_id", "Customer ID")
                                .replace("mobile", "MOBILE")),
                form(
                        "a title, empty rows and an extra column",
                        "UTF-8",
                        text -> "Havi export\n\n" + text.replace("\n", ",megjegyzés\n,,\n")),
                form(
                        "Hungarian titles and values",
                        "UTF-8",
                        text -> text.replace("customer_id", "Ügyfél-azonosító")
                                .replace("contract_id", "Szerződésszám")
                                .replace("kind,name,birth_date", "Típus,Név,Születési dátum")
                                .replace("month", "Hónap")
                                .replace("net_amount", "Nettó összeg (Ft)")
                                .replace("individual", "Magánszemély")
                                .replace(",mobile", ",mobil")),
                form("code page 852", "IBM852", semicolons),
                form("a Mac’s code page", "x-MacCentralEurope", semicolons),
                form(
                        "Roman months",
                        "UTF-8",
                        text -> text.replace("1970-11-03", "1970. XI. 3.").replace("2026-11", "2026. XI.")),
                form(
                        "a row of totals",
                        "UTF-8",
                        text -> text.startsWith("month") ? text + "Összesen:,,1234.50\n" : text + "Összesen: 1\n"),
                form("bare totals", "UTF-8", text -> text.startsWith("month") ? text + ",,1234.50\n" : text),
                form("an export for Excel", "UTF-8", text -> text.replace("001234567", "\"=\"\"001234567\"\"\"")),
                form("a national number", "UTF-8", text -> text.replace("+36 30 123 4567", "06-30/123-4567")),
                form(
                        "lost zeros",
                        "UTF-8",
                        text -> text.replace("001234567", "1234567").replace("+36 30 123 4567", "6301234567")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTextFileIsReadAsTheCleanOne(Charset charset, UnaryOperator<String> change) throws IOException {
        for (var feed : CLEAN.entrySet()) {
            Files.writeString(folder.resolve(feed.getKey() + ".csv"), change.apply(feed.getValue()), charset);
        }
        if (!Set.of("UTF-8", "UTF-16").contains(charset.name())) {
            assertThatThrownBy(() -> load(folder))
                    .hasMessageContainingAll("is not UTF-8 text", "--encoding", "windows-1250");
        }

        assertSameAsClean(charset.name().equals("UTF-16") ? UTF_8 : charset);
    }

    @Test
    void soIsAZippedOne() throws IOException {
        for (var feed : CLEAN.entrySet()) {
            try (OutputStream out =
                    new GZIPOutputStream(Files.newOutputStream(folder.resolve(feed.getKey() + ".CSV.gz")))) {
                out.write(feed.getValue().getBytes(UTF_8));
            }
        }
        assertSameAsClean();
    }

    @Test
    void soIsAZipFileOfThem() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("december.zip")))) {
            for (var feed : CLEAN.entrySet()) {
                for (String name :
                        List.of("export/" + feed.getKey() + ".csv", "__MACOSX/export/._" + feed.getKey() + ".csv")) {
                    zip.putNextEntry(new ZipEntry(name));
                    zip.write(feed.getValue().getBytes(UTF_8));
                }
            }
        }

        assertSameAsClean();
    }

    @ParameterizedTest
    @ValueSource(strings = {"charges.csv.gz", "charges.zip", "charges.xlsx"})
    void aSmallFileThatUnpacksToAGreatDealOfNothingIsRefused(String name) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve(name));
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(file) : new ZipOutputStream(file)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("charges.csv"));
            }
            out.write("\n".repeat(50 << 20).getBytes(UTF_8));
        }

        assertThatThrownBy(() -> load(folder)).hasMessageContaining(name + ": it unpacks to over 100 times its size");
    }

    @ParameterizedTest
    @CsvSource({
        "Kov\uFFFDcs, has a damaged character",
        "KovÃ¡cs, was read in the wrong encoding",
        "KovĂˇcs, was read in the wrong encoding",
        "Kovďż˝cs, was read in the wrong encoding",
        "B‚la, was read in the wrong encoding",
        "NULL, is a database’s word for nothing"
    })
    void damagedTextIsRefusedWithItsPlace(String name, String cause) {
        Path file = Feeds.file("customers.csv", "customer_id;kind;name\n100000001;individual;" + name + "\n");

        assertThatThrownBy(() -> load(file)).hasMessageContainingAll("line 2, column name: \"" + name + "\"", cause);
    }

    @Test
    void whatIsDoubtfulIsNamedOnce() {
        load(Feeds.file("customers.csv", """
                customer_id,kind,name,,address
                100000001,individual,Gyõzõ,,NULL
                100000002,individual,Kov?cs,x,\\N
                """));

        assertThat(notices())
                .satisfiesExactly(
                        one -> assertThat(one).contains("line 2, column name", "lost an accented letter"),
                        one -> assertThat(one).contains("line 2, column address", "word for nothing"),
                        one -> assertThat(one).contains("line 3, column 4", "no title"));
        assertThat(jdbc.sql("SELECT address FROM customer").query(String.class).list())
                .containsExactly(null, null);
    }

    @Test
    void aTotalThatTheRowsDoNotComeToIsNamed() {
        load(new Feeds().person(ANNA).sim("m", ANNA));

        load(Feeds.file("charges.csv", "month;contract_id;net_amount\n2026-11;m;1000\n2026-11;Total;1500\n"));

        assertThat(notices())
                .singleElement()
                .asString()
                .contains("line 3, column net_amount", "says 1,500", "come to 1,000");
    }

    @Test
    void soIsAWorkbookWithTypedCells() throws IOException {
        workbook(
                "customers",
                "customer_id,kind,name,birth_date,framework_agreement,email",
                1234567,
                "individual",
                "Tőkés Győző",
                LocalDate.of(1970, 11, 3),
                false);
        workbook(
                "contracts",
                "contract_id,customer_id,service,activated_on,phone_number",
                "m",
                1234567,
                "mobile",
                null,
                36301234567L);
        workbook(
                "charges",
                "month,contract_id,net_amount",
                LocalDate.of(2026, 11, 1),
                "m",
                new BigDecimal("1234.4999999999998"));
        assertSameAsClean();
    }

    @Test
    void whatAWorkbookHasDamagedOrLeftUnclearIsRefused() throws IOException {
        workbook("customers", "customer_id,kind,name", 1234567, "individual", "#N/A");
        workbook("levels", "customer_id,level,since,card_number", 1234567, "gold", "2026-01-01", 9000000000000100L);

        Files.writeString(folder.resolve("plans.csv"), "contract_id,since,plan,monthly_fee\n1.23E+15,03/04/2026,A,1");
        assertThatThrownBy(() -> load(folder))
                .hasMessageContainingAll(
                        "levels.xlsx, sheet Sheet 0, line 4, column card_number: \"9.00E+15\"",
                        "column name: \"#N/A\" is a spreadsheet’s error",
                        "column contract_id: \"1.23E+15\"",
                        "day first or month first");
    }

    @Test
    void anExportForExcelKeepsItsAccentsZerosAndDecimals() {
        StringWriter text = new StringWriter();
        try (CsvOutput csv = CsvOutput.forExcel(text)) {
            csv.row("001234567", "9000000000000001", new BigDecimal("-1234.50"), "Győző", "=1+1", 12);
        }
        assertThat(text)
                .hasToString("\uFEFF\"=\"\"001234567\"\"\";\"=\"\"9000000000000001\"\"\";-1234,50;Győző;'=1+1;12\n");
    }

    private void assertSameAsClean() throws IOException {
        assertSameAsClean(UTF_8);
    }

    private void assertSameAsClean(Charset encoding) throws IOException {
        load(encoding, folder);
        Path clean = TestFolders.fresh("clean");
        for (var feed : CLEAN.entrySet()) {
            Files.writeString(clean.resolve(feed.getKey() + ".csv"), feed.getValue());
        }
        said.clear();
        load(clean);
        assertThat(said)
                .filteredOn(line -> line.endsWith("1 row (0 new, 0 changed, 1 unchanged)"))
                .hasSize(3);
    }

    /** After a sheet of notes, a sheet with a title, the header and the one row. */
    private void workbook(String type, String header, Object... cells) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(type + ".xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Made up");
            Worksheet sheet = book.newWorksheet("Sheet 0");
            sheet.value(0, 0, "Havi export");
            String[] titles = header.split(",", -1);
            IntStream.range(0, titles.length).forEach(column -> sheet.value(2, column, titles[column]));
            IntStream.range(0, cells.length).forEach(column -> put(sheet, column, cells[column]));
        }
    }

    private static void put(Worksheet sheet, int column, Object cell) {
        if (cell instanceof LocalDate day) {
            sheet.value(3, column, day);
            sheet.style(3, column).format("yyyy\\. mm\\. dd\\.").set();
        } else if (cell instanceof Number number) {
            sheet.value(3, column, number);
            sheet.style(3, column).format("#,##0\\ \"Ft\";[Red]\\-#,##0").set();
        } else if (cell instanceof Boolean flag) {
            sheet.value(3, column, flag);
        } else if (cell != null) {
            sheet.value(3, column, (String) cell);
        }
    }

    private static Arguments form(String name, String charset, UnaryOperator<String> change) {
        return Arguments.argumentSet(name, Charset.forName(charset), change);
    }
}
