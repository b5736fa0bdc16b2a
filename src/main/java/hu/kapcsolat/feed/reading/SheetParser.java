package hu.kapcsolat.feed.reading;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Gathers the cells that POI reads into rows. It sees the XML on its way there, because POI tells nothing of hidden rows, merged cells or formulas with no result. */
final class SheetParser extends XMLFilterImpl implements XSSFSheetXMLHandler.SheetContentsHandler {

    private final WorkbookFile book;
    private final RowSource.Visitor visitor;
    private final Runnable endOfRow;
    private final List<SheetCell> cells = new ArrayList<>();
    private long line;
    private boolean hidden;
    private Attributes cell = new AttributesImpl();
    private int position;
    private boolean formula;
    private @Nullable String value;

    /** Ends the reading early, at the visitor's wish or for a fault. */
    static final class Stop extends SAXException {

        Stop(@Nullable UnreadableFileException fault) {
            super(fault);
        }

        void throwFault() throws UnreadableFileException {
            if (getException() instanceof UnreadableFileException fault) {
                throw fault;
            }
        }
    }

    SheetParser(WorkbookFile book, RowSource.Visitor visitor, Runnable endOfRow)
            throws SAXException, ParserConfigurationException {
        super(XMLHelper.newXMLReader());
        this.book = book;
        this.visitor = visitor;
        this.endOfRow = endOfRow;
        // Later JDKs count each "&amp;" against a limit, which a long sheet would reach.
        setProperty("jdk.xml.totalEntitySizeLimit", 0);
        setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        // Without the styles, POI hands numbers on as they are stored.
        setContentHandler(new XSSFSheetXMLHandler(null, book.texts(), this, false));
    }

    @Override
    public void startElement(String namespace, String name, String fullName, Attributes attributes)
            throws SAXException {
        switch (name) {
            case "row" ->
                hidden = "1".equals(attributes.getValue("hidden")) || "true".equals(attributes.getValue("hidden"));
            case "c" -> {
                cell = new AttributesImpl(attributes);
                position = attribute("r").isEmpty() ? position + 1 : new CellAddress(attribute("r")).getColumn();
                formula = false;
                value = null;
            }
            case "f" -> formula = true;
            case "mergeCell" -> merged(CellRangeAddress.valueOf(attributes.getValue("ref")));
            default -> {}
        }
        super.startElement(namespace, name, fullName, attributes);
    }

    @Override
    public void endElement(String namespace, String name, String fullName) throws SAXException {
        super.endElement(namespace, name, fullName);
        if (name.equals("c")) {
            add(finishedCell());
        } else if (name.equals("row") && !cells.isEmpty()) {
            if (hidden) {
                visitor.hidden(line);
            }
            if (!visitor.visit(new SheetRow(line, cells))) {
                throw new Stop(null);
            }
        }
    }

    @Override
    public void startRow(int index) {
        line = index + 1L;
        position = -1;
        cells.clear();
    }

    @Override
    public void endRow(int index) {
        endOfRow.run();
    }

    @Override
    public void cell(@Nullable String address, @Nullable String stored, @Nullable Comment comment) {
        value = stored == null ? null : RowSource.trimmed(stored);
    }

    private SheetCell finishedCell() {
        String address = new CellAddress((int) line - 1, position).formatAsString();
        String type = attribute("t");
        if (formula
                && (value == null
                        || (value.isEmpty() && !type.equals("str"))
                        || (value.equals("0") && book.isUncalculated()))) {
            return new SheetCell.Unreadable("=", Phrase.of("cell.uncalculated", address));
        }
        if (value == null || value.isEmpty()) {
            return SheetCell.EMPTY;
        }
        return switch (type) {
            case "", "n" ->
                SheetCell.ofNumber(
                        new BigDecimal(value),
                        book.format(Integer.parseInt("0" + attribute("s"))),
                        book.countsFrom1904(),
                        address);
            case "d" -> new SheetCell.Day(value, value, address);
            case "e" -> SheetCell.ofError(value.replace("ERROR:", ""), address);
            case "b" -> new SheetCell.Text(value.toLowerCase(Locale.ROOT));
            default -> new SheetCell.Text(value);
        };
    }

    private void add(SheetCell finished) throws Stop {
        if (finished.text().isEmpty()) {
            return;
        }
        if (position >= RowSource.MOST_COLUMNS || finished.text().length() > RowSource.LONGEST_FIELD) {
            throw new Stop(new UnreadableFileException(line, Phrase.of("file.past-limit", RowSource.LIMITS)));
        }
        cells.addAll(Collections.nCopies(Math.max(0, position + 1 - cells.size()), SheetCell.EMPTY));
        cells.set(position, finished);
    }

    private void merged(CellRangeAddress range) {
        if (range.getFirstRow() != range.getLastRow()) {
            visitor.merged(range.getFirstRow() + 1L, range.getFirstColumn(), range.formatAsString());
        }
    }

    private String attribute(String name) {
        return requireNonNullElse(cell.getValue(name), "");
    }
}
