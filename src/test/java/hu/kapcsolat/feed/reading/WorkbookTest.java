package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cells as different programs store them. The workbooks are written by hand, because no one library writes them all.
 */
class WorkbookTest extends EngineTest {
    /** A cell's style is its format's place in this list. The built-in formats for money, h:mm:ss and h:mm follow. */
    private static final List<String> FORMATS = List.of(
            "General",
            "#,##0.00",
            "#,##0",
            "00000",
            "yyyy-mm-dd",
            "0%",
            "&quot;SZ-&quot;0000",
            "[m]",
            "yyyy. mmmm",
            "0.00",
            "#,##0.00 [$€-1]",
            "#,##0 [$Ft-40E]",
            "000\\-00\\-0000",
            "0\\ 000");

    private static final String CHARGES = "month|contract_id|net_amount|incoming_minutes|invoice_number|due_on";

    private String settings = "";
    private String namespaces = "http://schemas.openxmlformats.org/%s/2006/";

    @BeforeEach
    void annaHasTwoSims() {
        load(new Feeds().person(ANNA).sim("m", ANNA).sim("00123", ANNA));
        said.clear();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2026-11|m|<c s="1"><f>A1*1.27</f><v>13107.035</v></c>   ; m 13107.04 0
            2026-11|m|<c s="2"><f>A1*1.27</f><v>2249.9828</v></c>   ; m 2250.00 0
            2026-11|m|<c><v>1.234E3</v></c>|<c><f>1+1</f><v>2</v></c> ; m 1234.00 2
            2026-11|<c s="3"><v>123</v></c>|1                       ; 00123 1.00 0
            2026-11|m|1||<c s="6"><v>17</v></c>                     ; m 1.00 0 SZ-0017
            <c s="9"><v>2026.11</v></c>|m|<c s="11"><v>50</v></c>          ; m 50.00 0
            2026-11|m|1||<c s="12"><v>12345678</v></c>              ; m 1.00 0 012-34-5678
            2026-11|m|1||<c s="13"><v>123456</v></c>                ; m 1.00 0 123 456
            2026-11|m|1||<c><v>123456789012345</v></c>              ; m 1.00 0 123456789012345
            2026-11|m|<c s="14"><v>50</v></c>||<c s="2"><v>12345</v></c> ; m 50.00 0 12345
            2026-11|m|1|<c t="str"><f>""</f><v></v></c>             ; m 1.00 0
            2026-11|m_x000D_|1||A_x005F_x0041_                      ; m 1.00 0 A_x0041_
            <c s="8"><v>46341</v></c>|m|1                           ; m 1.00 0
            2026-11|m|1|||<c t="d"><v>2026-12-05T00:00:00</v></c>   ; m 1.00 0 2026-12-05
            2026-11|m|1|||<c s="4"><v>46360.9999999</v></c>         ; m 1.00 0 2026-12-05
            """)
    void aCellIsReadAsItIsShown(String row, String stored) throws IOException {
        load(workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, row))));

        assertThat(charges()).containsExactly(stored);
        assertThat(notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2026-11|m|1|<c r="D2"><f>100+48</f><v></v></c>    ; incoming_minutes: cell D2 has a formula with no saved result
            2026-11|m|<c r="C2"><f>100+48</f></c>             ; net_amount: cell C2 has a formula with no saved result
            2026-11|m|<c r="C2" s="5"><v>0.27</v></c>         ; net_amount: cell C2 is shown as a time, a percentage
            2026-11|m|1|<c r="D2" s="7"><v>0.1</v></c>        ; incoming_minutes: cell D2 is shown as a time
            <c><v>2026.1</v></c>|m|1                           ; month: "2026.1" could be January or October
            2026-11|m|<c r="C2" s="10"><v>50</v></c>           ; net_amount: cell C2 is shown as a time, a percentage, in thousands or in another currency
            2026-11|m|<c><v>1234.567</v></c>                  ; net_amount: "1234.567" has more than two decimals
            2026-11|m|1||<c r="E2" s="4"><v>46327</v></c>     ; invoice_number: cell E2 holds a date (2026-11-01)
            2026-11|m|1||<c r="E2" t="e"><v>#SPILL</v></c>    ; invoice_number: cell E2 shows the error #SPILL
            """)
    void aCellThatCannotBeKnownIsRefused(String row, String message) throws IOException {
        Path file = workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, row)));

        assertThatThrownBy(() -> load(file)).hasMessageContaining("sheet Munka1, line 2, column " + message);
    }

    @Test
    void theZeroThatAProgramSavesForEveryFormulaIsNoResult() throws IOException {
        settings = "<calcPr fullCalcOnLoad=\"1\"/>";
        Path file = workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, "2026-11|m|<c><f>1+1</f><v>0</v></c>")));

        assertThatThrownBy(() -> load(file)).hasMessageContaining("no saved result");
    }

    @Test
    void aCallsLengthThatIsStoredAsATimeIsReadIfItShowsItsSeconds() throws IOException {
        String calls = "month|contract_id|started_at|called_number|gross_amount|seconds";
        String call = "2026-11|m|2026-11-03 10:00|1230|60|<c s=\"%d\"><v>%s</v></c>";

        load(workbook("calls.xlsx", Map.of("Munka1", rows(calls, call.formatted(15, "1.4583333333333334E-3")))));

        assertThat(jdbc.sql("SELECT seconds FROM billed_call")
                        .query(Integer.class)
                        .single())
                .isEqualTo(126);
        Path hoursOrMinutes = workbook("calls.xlsx", Map.of("Munka1", rows(calls, call.formatted(16, "8.75E-2"))));
        assertThatThrownBy(() -> load(hoursOrMinutes)).hasMessageContainingAll("cell F2 is shown as a time", "h:mm:ss");
    }

    @Test
    void theStrictFormIsReadToo() throws IOException {
        namespaces = "http://purl.oclc.org/ooxml/%s/";

        load(workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, "2026-11|<c s=\"3\"><v>123</v></c>|1"))));

        assertThat(charges()).containsExactly("00123 1.00 0");
    }

    @Test
    void aMacsDatesCountFrom1904() throws IOException {
        settings = "<workbookPr date1904=\"true\"/>";

        load(workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, "2026-11|m|1|||<c s=\"4\"><v>44899</v></c>"))));

        assertThat(charges()).containsExactly("m 1.00 0 2026-12-05");
    }

    @Test
    void whatTheSheetDoesNotShowIsReadAndNamed() throws IOException {
        String sheet = rows(CHARGES, "2026-11|m|<c s=\"2\"><v>6499.6</v></c>")
                .replace("</row><row>", "</row><row hidden=\"1\">");

        load(workbook("charges.xlsx", Map.of("Munka1", sheet)));

        assertThat(charges()).containsExactly("m 6499.60 0");
        assertThat(notices())
                .satisfiesExactly(
                        one -> assertThat(one).contains("line 2: this row is hidden"),
                        one -> assertThat(one).contains("\"6499.6\", and shows it rounded"));
    }

    @Test
    void cellsThatAreMergedAcrossRowsAreRefused() throws IOException {
        Path file = workbook(
                "charges.xlsx",
                Map.of(
                        "Munka1",
                        rows(CHARGES, "2026-11|m|1|||2026-12-05", "2026-11|00123|1")
                                + "<mergeCells><mergeCell ref=\"F2:F3\"/></mergeCells>"));

        assertThatThrownBy(() -> load(file)).hasMessageContaining("line 2, column due_on: the cells F2:F3 are merged");
    }

    @Test
    void everySheetThatIsAFeedIsReadAndTheOthersAreNamed() throws IOException {
        load(workbook(
                "customers.xlsx",
                Map.of(
                        "customers",
                        rows("customer_id|kind|name", BEA + "|individual|Minta Bea"),
                        "Szerződések",
                        rows("Szerződésszám|Ügyfélszám|Szolgáltatás", "b|" + BEA + "|mobil"),
                        "charges 1",
                        rows(CHARGES, "2026-11|b|1"),
                        "charges 2",
                        rows(CHARGES, "2026-11|m|2"),
                        "Empty",
                        rows(),
                        "Notes",
                        rows("Made up"))));

        assertThat(charges()).containsExactly("b 1.00 0", "m 2.00 0");
        assertThat(notices()).singleElement().asString().contains("sheet Notes: it is passed over");
    }

    @Test
    void aSheetThatTwoFeedsFitAndAFileThatIsNoWorkbookAreRefused() throws IOException {
        Path unclear = workbook("billing.xlsx", Map.of("Munka1", rows(CHARGES, "2026-11|m|1||A")));

        assertThatThrownBy(() -> load(unclear, Feeds.file("holds.xlsx", "no workbook")))
                .hasMessageContainingAll("its columns fit charges or invoices", "not a whole, unencrypted");
    }

    private List<String> charges() {
        return jdbc.sql(
                        "SELECT CONCAT_WS(' ', contract_id, net_amount, incoming_minutes, invoice_number, due_on) FROM charge WHERE month = '2026-11-01'")
                .query(String.class)
                .list();
    }

    /** Cells are parted by bars. One that is not XML is text. */
    private static String rows(String... rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row.split("\\|", -1))
                        .map(cell -> cell.startsWith("<")
                                ? cell
                                : "<c t=\"inlineStr\"><is><r><t>" + cell + "</t></r></is></c>")
                        .collect(joining("", "<row>", "</row>")))
                .collect(joining("", "<sheetData>", "</sheetData>"));
    }

    private Path workbook(String name, Map<String, String> sheets) throws IOException {
        List<String> names = sheets.keySet().stream().sorted().toList();
        String type =
                "<Override PartName=\"/xl/%s.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>";
        String link = "<Relationship Id=\"%s\" Type=\"" + namespaces.formatted("officeDocument")
                + "relationships/%s\" Target=\"/xl/%s.xml\"/>";
        Map<String, String> parts = new HashMap<>();
        parts.put(
                "[Content_Types].xml",
                packaging(
                        "Types",
                        "content-types",
                        "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                                + type.formatted("workbook", "sheet.main") + type.formatted("styles", "styles")
                                + each(names, type.formatted("worksheets/%d", "worksheet"))));
        parts.put(
                "_rels/.rels",
                packaging("Relationships", "relationships", link.formatted("w", "officeDocument", "workbook")));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                packaging(
                        "Relationships",
                        "relationships",
                        link.formatted("f", "styles", "styles")
                                + each(names, link.formatted("s%d", "worksheet", "worksheets/%1$d"))));
        parts.put(
                "xl/workbook.xml",
                part(
                        "workbook",
                        settings + "<sheets>" + each(names, "<sheet name=\"%2$s\" r:id=\"s%1$d\"/>") + "</sheets>"));
        parts.put(
                "xl/styles.xml",
                part(
                        "styleSheet",
                        "<numFmts>" + each(FORMATS, "<numFmt numFmtId=\"20%d\" formatCode=\"%s\"/>")
                                + "</numFmts><cellStyleXfs><xf numFmtId=\"14\"/></cellStyleXfs><cellXfs>"
                                + each(FORMATS, "<xf numFmtId=\"20%d\"/>")
                                + "<xf numFmtId=\"5\"/><xf numFmtId=\"21\"/><xf numFmtId=\"20\"/></cellXfs>"));
        names.forEach(sheet ->
                parts.put("xl/worksheets/" + names.indexOf(sheet) + ".xml", part("worksheet", sheets.get(sheet))));
        Path file = TestFolders.fresh("workbook").resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private String part(String root, String content) {
        return "<%s xmlns=\"%smain\" xmlns:r=\"%srelationships\">%s</%1$s>"
                .formatted(
                        root, namespaces.formatted("spreadsheetml"), namespaces.formatted("officeDocument"), content);
    }

    private static String packaging(String root, String namespace, String content) {
        return "<%s xmlns=\"http://schemas.openxmlformats.org/package/2006/%s\">%s</%1$s>"
                .formatted(root, namespace, content);
    }

    private static String each(List<String> items, String element) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> element.formatted(i, items.get(i)))
                .collect(joining());
    }

    @Test
    void aMonthThatIsANumberIsTheOneShown() throws IOException {
        load(workbook("charges.xlsx", Map.of("Munka1", rows(CHARGES, "<c s=\"9\"><v>2026.1</v></c>|m|1"))));

        assertThat(jdbc.sql("SELECT LEFT(month, 7) FROM charge")
                        .query(String.class)
                        .single())
                .isEqualTo("2026-10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<sheetData><row><c t=\"inlineStr\"><is><t>#</t></is></c></row></sheetData>",
                "<sheetData><row note=\"#\"/></sheetData>",
                "<sheetData><row><c><v><![CDATA[#]]></v></c></row></sheetData>"
            })
    void oneHugeCellIsRefusedBeforeItIsHeldInMemory(String sheet) throws IOException {
        Path file = workbook("charges.xlsx", Map.of("Munka1", sheet.replace("#", "x".repeat(17_000_000))));

        assertThatThrownBy(() -> load(file)).hasMessageContaining("over 16 MB in one row or text");
    }

    @Test
    void endlessMergedRangesAreRefused() throws IOException {
        Path file = workbook(
                "charges.xlsx",
                Map.of(
                        "Munka1",
                        rows(CHARGES, "2026-11|m|1") + "<mergeCells>" + "<mergeCell ref=\"X9:Y9\"/>".repeat(800_000)
                                + "</mergeCells>"));

        assertThatThrownBy(() -> load(file)).hasMessageContaining("merged cells");
    }

    @Test
    void aHeaderOfTooManyColumnsIsToldTheLimitEvenUnderATitle() throws IOException {
        String header = CHARGES + "|x".repeat(495);

        for (Path file : List.of(
                workbook("charges.xlsx", Map.of("Munka1", rows("Bills", header))),
                Feeds.file("charges.csv", "Bills\n" + header.replace('|', ';')))) {
            assertThatThrownBy(() -> load(file)).hasMessageContainingAll("line 2", "past a limit", "500");
        }
    }
}
