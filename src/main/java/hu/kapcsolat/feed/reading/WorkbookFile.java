package hu.kapcsolat.feed.reading;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An open .xlsx file, with what its sheets share. It is read here, because the small libraries fail on ISO date cells
 * and hide merged ones.
 */
final class WorkbookFile implements Closeable {
    /** There is a limit because all of a workbook's distinct texts are held in memory. */
    private static final int MOST_TEXT_MEGABYTES = 64;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipFile zip;
    private final Map<String, String> partsById = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private boolean uncalculated;

    record Sheet(String name, String part, boolean hidden) {}

    interface ElementVisitor {
        /** Looks at an element that has just started, and returns false to stop the reading. */
        boolean visit(XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    private WorkbookFile(ZipFile zip) {
        this.zip = zip;
    }

    static WorkbookFile open(Path file) throws IOException {
        WorkbookFile book;
        try {
            book = new WorkbookFile(UnpackingStream.openZip(file));
        } catch (ZipException e) {
            throw damaged();
        }
        try {
            book.read("xl/_rels/workbook.xml.rels", book::readRelationship);
            book.read("xl/workbook.xml", book::readSetting);
            return book;
        } catch (IOException e) {
            book.close();
            throw e;
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String text(int index) {
        return texts.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    LocalDate day(long serial) {
        return dayZero.plusDays(serial);
    }

    /**
     * Whether a program wrote it and left its formulas to be worked out on opening. Such a program saves 0 as their
     * results.
     */
    boolean isUncalculated() {
        return uncalculated;
    }

    void read(String part, ElementVisitor visitor) throws IOException {
        ZipEntry entry = entry(part);
        if (!part.contains("worksheets/") && entry.getSize() > MOST_TEXT_MEGABYTES * 1024L * 1024) {
            throw new UnreadableFileException(Phrase.of("workbook.large", MOST_TEXT_MEGABYTES));
        }
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Later JDKs count each "&amp;" against a limit, which a long sheet would reach.
        Stream.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
                .forEach(limit -> parsers.setProperty("jdk.xml." + limit, 0));
        try (InputStream content = UnpackingStream.ofEntry(zip, entry)) {
            XMLStreamReader xml = parsers.createXMLStreamReader(content);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
        } catch (XMLStreamException | ZipException | NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged();
        }
    }

    /** Reads a text element to its end. Its runs are joined, and its phonetic hints left out. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean hint = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.isStartElement()) {
                hint |= xml.getLocalName().equals("rPh");
                text.append(xml.getLocalName().equals("t") && !hint ? xml.getElementText() : "");
            }
        }
        return plain(text.toString());
    }

    /** A workbook spells a control character as {@code _x000D_}. */
    static String plain(String text) {
        return RowSource.trimmed(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String flag) {
        return attribute(xml, flag).equals("1") || attribute(xml, flag).equals("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private boolean readRelationship(XMLStreamReader xml) throws IOException {
        String target = attribute(xml, "Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = attribute(xml, "Type");
        if (type.endsWith("/worksheet")) {
            partsById.put(attribute(xml, "Id"), part);
        } else if (type.endsWith("/sharedStrings") && zip.getEntry(part) != null) {
            read(part, item -> !item.getLocalName().equals("si") || texts.add(richText(item)));
        } else if (type.endsWith("/styles")) {
            readFormats(part);
        }
        return true;
    }

    private void readFormats(String part) throws IOException {
        Map<Integer, CellFormat> byId = new HashMap<>();
        read(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmt" -> byId.put(formatId(xml), new CellFormat(attribute(xml, "formatCode")));
                // The named styles come first, and cells do not refer to those.
                case "cellXfs" -> formats.clear();
                case "xf" -> formats.add(byId.computeIfAbsent(formatId(xml), CellFormat::builtIn));
                default -> {}
            }
            return true;
        });
    }

    private boolean readSetting(XMLStreamReader xml) {
        String part = partsById.get(attribute(xml, "id"));
        if (xml.getLocalName().equals("sheet") && part != null) {
            sheets.add(new Sheet(
                    attribute(xml, "name"), part, attribute(xml, "state").endsWith("idden")));
        }
        dayZero = isSet(xml, "date1904") ? LocalDate.of(1904, 1, 1) : dayZero;
        uncalculated |= isSet(xml, "fullCalcOnLoad");
        return true;
    }

    private ZipEntry entry(String part) throws UnreadableFileException {
        return Optional.ofNullable(zip.getEntry(part)).orElseThrow(WorkbookFile::damaged);
    }

    private static int formatId(XMLStreamReader xml) {
        return Integer.parseInt("0" + attribute(xml, "numFmtId"));
    }

    private static UnreadableFileException damaged() {
        return new UnreadableFileException(Phrase.of("workbook.damaged"));
    }
}
