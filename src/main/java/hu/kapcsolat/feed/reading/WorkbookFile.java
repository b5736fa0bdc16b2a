package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.ReplacingInputStream;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.SAXException;

/** An open .xlsx file, with what its sheets share. Only one row of a sheet is in memory at a time. */
final class WorkbookFile implements Closeable {

    /** There is a limit because all of a workbook's distinct texts are held in memory. */
    private static final int MOST_TEXT_MEGABYTES = 64;

    static {
        ZipSecureFile.setGraceEntrySize(UnpackingStream.ALWAYS_ALLOWED);
    }

    private final OPCPackage parts;
    private final XSSFReader reader;
    private final CTWorkbook book;
    private final SharedStrings texts;
    private final List<CellFormat> formats;

    record Sheet(String name, String id, boolean hidden) {}

    private WorkbookFile(OPCPackage parts) throws IOException, OpenXML4JException, XmlException, SAXException {
        this.parts = parts;
        reader = new XSSFReader(parts, true);
        book = WorkbookDocument.Factory.parse(
                        new StretchLimitedStream(ordinary(reader.getWorkbookData())),
                        POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                .getWorkbook();
        StretchLimitedStream strings =
                new StretchLimitedStream(read(XSSFRelation.SHARED_STRINGS).orElseGet(InputStream::nullInputStream));
        texts = new ReadOnlySharedStringsTable(strings, false) {
            @Override
            public void endElement(String namespace, String name, String fullName) throws SAXException {
                super.endElement(namespace, name, fullName);
                if (name.equals("si")) {
                    strings.endOfItem();
                }
            }
        };
        Optional<InputStream> styles = read(XSSFRelation.STYLES);
        formats = CellFormat.allOf(
                styles.isPresent() ? new StylesTable(new StretchLimitedStream(styles.get())) : new StylesTable());
    }

    /** Refuses a file that is damaged or too large. POI checks no checksums, and would read a flipped digit as it is. */
    static void verify(Path file) throws IOException {
        try (ZipFile zip = UnpackingStream.openZip(file)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("xl/[^/]*") && entry.getSize() > MOST_TEXT_MEGABYTES * 1024L * 1024) {
                    throw new UnreadableFileException(Phrase.of("workbook.large", MOST_TEXT_MEGABYTES));
                }
                try (InputStream content = UnpackingStream.ofEntry(zip, entry)) {
                    // POI reads these whole, as it opens the file.
                    boolean isIndex =
                            entry.getName().matches("(?i).*\\.rels|\\[Content_Types]\\.xml|docProps/.*\\.xml");
                    (isIndex ? new StretchLimitedStream(content) : content).transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
    }

    static WorkbookFile open(Path file) throws IOException {
        OPCPackage parts = null;
        try {
            parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
            return new WorkbookFile(parts);
        } catch (IOException | OpenXML4JException | XmlException | SAXException | RuntimeException e) {
            Optional.ofNullable(parts).ifPresent(OPCPackage::revert);
            throw e instanceof IOException unreadable ? unreadable : damaged();
        }
    }

    List<Sheet> sheets() {
        return book.getSheets().getSheetList().stream()
                .map(sheet -> new Sheet(sheet.getName(), sheet.getId(), sheet.getState() != STSheetState.VISIBLE))
                .toList();
    }

    SharedStrings texts() {
        return texts;
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    boolean countsFrom1904() {
        return book.isSetWorkbookPr() && book.getWorkbookPr().getDate1904();
    }

    /** Whether a program wrote it and left its formulas to be worked out on opening. Such a program saves 0 as their results. */
    boolean isUncalculated() {
        return book.isSetCalcPr() && book.getCalcPr().getFullCalcOnLoad();
    }

    StretchLimitedStream contentOf(Sheet sheet) throws IOException, OpenXML4JException {
        return new StretchLimitedStream(ordinary(reader.getSheet(sheet.id())));
    }

    static UnreadableFileException damaged() {
        return new UnreadableFileException(Phrase.of("workbook.damaged"));
    }

    @Override
    public void close() {
        parts.revert();
    }

    private Optional<InputStream> read(XSSFRelation part) throws IOException {
        List<PackagePart> found = parts.getPartsByContentType(part.getContentType());
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(ordinary(found.get(0).getInputStream()));
    }

    /** Excel's "Strict" form differs only in its namespaces, which POI does not know. */
    private InputStream ordinary(InputStream xml) {
        if (parts.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                .isEmpty()) {
            return xml;
        }
        InputStream renamed = new ReplacingInputStream(
                new BufferedInputStream(xml),
                "purl.oclc.org/ooxml/spreadsheetml/",
                "schemas.openxmlformats.org/spreadsheetml/2006/");
        return new ReplacingInputStream(
                renamed, "purl.oclc.org/ooxml/officeDocument/", "schemas.openxmlformats.org/officeDocument/2006/");
    }
}
