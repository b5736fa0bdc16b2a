package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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
        assertSameAsClean();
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
    void soIsAWorkbookWithTypedCells() throws IOException {
        workbook(
                "customers",
                "customer_id,kind,name,birth_date,framework_agreement,email",
                1,
                1234567,
                "individual",
                "Tőkés Győző",
                LocalDate.of(1970, 11, 3),
                false);
        workbook(
                "contracts",
                "contract_id,customer_id,service,activated_on,phone_number",
                1,
                "m",
                1234567,
                "mobile",
                null,
                36301234567L);
        workbook(
                "charges",
                "month,contract_id,net_amount",
                1,
                LocalDate.of(2026, 11, 1),
                "m",
                new BigDecimal("1234.4999999999998"));
        assertSameAsClean();
    }

    @Test
    void whatAWorkbookHasDamagedOrLeftUnclearIsRefused() throws IOException {
        workbook("customers", "customer_id,kind,name", 1, 1234567, "individual", "#N/A");
        workbook("levels", "customer_id,level,since,card_number", 1, 1234567, "gold", "2026-01-01", 9000000000000100L);
        workbook("charges", "month,contract_id,net_amount", 2, "2026-11", "m", 1);
        Files.writeString(folder.resolve("holds.xlsx"), "not a workbook");
        Files.writeString(folder.resolve("plans.csv"), "contract_id,since,plan,monthly_fee\n1.23E+15,03/04/2026,A,1");
        assertThatThrownBy(() -> load(folder))
                .hasMessageContainingAll(
                        "levels.xlsx, line 4, column card_number: \"9.00E+15\"",
                        "more than one sheet",
                        "not a whole, unencrypted",
                        "column name: \"#N/A\" is a spreadsheet's error",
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
        load(folder);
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

    /** After a sheet of notes, so many sheets with a title, the header and the one row. */
    private void workbook(String type, String header, int sheets, Object... cells) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(type + ".xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Made up");
            for (int number = 0; number < sheets; number++) {
                Worksheet sheet = book.newWorksheet("Sheet " + number);
                sheet.value(0, 0, "Havi export");
                String[] titles = header.split(",", -1);
                IntStream.range(0, titles.length).forEach(column -> sheet.value(2, column, titles[column]));
                IntStream.range(0, cells.length).forEach(column -> put(sheet, column, cells[column]));
            }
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
