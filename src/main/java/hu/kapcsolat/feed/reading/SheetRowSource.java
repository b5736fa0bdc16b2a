package hu.kapcsolat.feed.reading;

import static hu.kapcsolat.feed.reading.WorkbookFile.attribute;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One sheet of an open workbook. */
record SheetRowSource(WorkbookFile book, WorkbookFile.Sheet sheet) implements RowSource {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);
    private static final BigDecimal HALF_A_SECOND = new BigDecimal("0.000005");

    record SheetRow(long line, List<SheetCell> cells, List<String> fields) implements Row {
        @Override
        public @Nullable Object read(int position, FeedColumn column) {
            return cell(position).readAs(column);
        }

        @Override
        public boolean hidesDecimals(int position) {
            return cell(position) instanceof SheetCell.Figure figure && figure.hidesDecimals();
        }

        private SheetCell cell(int position) {
            return position < cells.size() ? cells.get(position) : SheetCell.EMPTY;
        }
    }

    @Override
    public boolean omitsEmptyFields() {
        return true;
    }

    @Override
    public void read(RowSource.Visitor visitor) throws IOException {
        AtomicLong line = new AtomicLong();
        book.read(sheet.part(), xml -> {
            if (xml.getLocalName().equals("mergeCell")) {
                Matcher range = RANGE.matcher(attribute(xml, "ref"));
                if (range.matches() && !range.group(2).equals(range.group(3))) {
                    visitor.merged(Long.parseLong(range.group(2)), position(range.group(1)), range.group());
                }
            }
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            line.set(attribute(xml, "r").isEmpty() ? line.get() + 1 : Long.parseLong(attribute(xml, "r")));
            boolean hidden = WorkbookFile.isSet(xml, "hidden");
            Row row = row(xml, line.get());
            if (hidden && !row.isBlank()) {
                visitor.hidden(row.line());
            }
            return row.isBlank() || visitor.visit(row);
        });
    }

    private Row row(XMLStreamReader xml, long line) throws XMLStreamException, UnreadableFileException {
        List<SheetCell> cells = new ArrayList<>();
        int position = -1;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r");
                position = address.isEmpty() ? position + 1 : position(address);
                SheetCell cell = cell(xml, address);
                if (cell.text().isEmpty()) {
                    continue;
                }
                if (position >= MOST_COLUMNS || cell.text().length() > LONGEST_FIELD) {
                    throw new UnreadableFileException(line, Phrase.of("file.past-limit", LIMITS));
                }
                cells.addAll(Collections.nCopies(Math.max(0, position + 1 - cells.size()), SheetCell.EMPTY));
                cells.set(position, cell);
            }
        }
        return new SheetRow(line, cells, cells.stream().map(SheetCell::text).toList());
    }

    private SheetCell cell(XMLStreamReader xml, String address) throws XMLStreamException {
        String type = attribute(xml, "t");
        CellFormat format = book.format(Integer.parseInt("0" + attribute(xml, "s")));
        boolean formula = false;
        String value = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = true;
                case "v" -> value = WorkbookFile.plain(xml.getElementText());
                case "is" -> value = WorkbookFile.richText(xml);
                default -> {}
            }
        }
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
            case "s" -> new SheetCell.Text(book.text(Integer.parseInt(value)));
            case "str", "inlineStr" -> new SheetCell.Text(value);
            case "b" -> new SheetCell.Text(Boolean.toString(value.equals("1") || value.equalsIgnoreCase("true")));
            case "e" -> new SheetCell.Unreadable(value, Phrase.of("cell.error", address, value));
            case "d" -> new SheetCell.Day(value, value, address);
            default -> number(new BigDecimal(value), format, address);
        };
    }

    private SheetCell number(BigDecimal value, CellFormat format, String address) {
        if (!format.isDate()) {
            return format.changesMeaning()
                    ? new SheetCell.Unreadable(value.toString(), Phrase.of("cell.not-plain", address))
                    : new SheetCell.Figure(value, format);
        }
        if (value.compareTo(BigDecimal.ONE) < 0 || value.compareTo(LAST_DAY) >= 0) {
            return new SheetCell.Unreadable(value.toString(), Phrase.of("cell.no-date", address));
        }
        // A sum of days can fall a hair short of midnight, and the cell still shows the new day.
        BigDecimal rounded = value.add(HALF_A_SECOND);
        LocalDate day = book.day(rounded.longValue());
        LocalTime time = LocalTime.ofSecondOfDay(rounded.remainder(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(Duration.ofDays(1).toSeconds()))
                .longValue());
        return new SheetCell.Day(
                format.showsDay() || day.getDayOfMonth() == 1
                        ? day.toString()
                        : YearMonth.from(day).toString(),
                day.atTime(time).toString(),
                address);
    }

    /** Returns the place in its row of a cell such as AB12. */
    private static int position(String address) {
        return address.chars()
                        .takeWhile(Character::isLetter)
                        .limit(4)
                        .reduce(0, (before, letter) -> before * 26 + letter - 'A' + 1)
                - 1;
    }
}
