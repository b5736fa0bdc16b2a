package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the rows under a header into typed values, and reports every field that it cannot read or has doubts about. */
final class RowParser implements RowSource.Visitor {
    private final Phrase table;
    private final FeedHeader header;
    private final List<FeedColumn> columns;
    private final boolean omitsEmptyFields;
    private final ImportReport report;
    private final Consumer<FeedRow> sink;
    private final RunningTotals totals;
    private final int[] untitled;

    /** A habit of the file is named once, where it first shows. */
    private final Set<String> named = new HashSet<>();

    RowParser(Phrase table, FeedHeader header, RowSource source, ImportReport report, Consumer<FeedRow> sink) {
        this.table = table;
        this.header = header;
        this.columns = header.layout().columns();
        this.omitsEmptyFields = source.omitsEmptyFields();
        this.report = report;
        this.sink = sink;
        this.totals = new RunningTotals(header);
        this.untitled = IntStream.range(0, header.titles().size())
                .filter(i -> header.titles().get(i).isEmpty())
                .toArray();
    }

    @Override
    public boolean visit(Row row) {
        // Files that were joined end to end repeat the header.
        if (row.line() <= header.line() || row.fields().equals(header.titles())) {
            return true;
        }
        if (totals.isTotals(row)) {
            totals.check(row, ImportReport.line(table, row.line()), report);
        } else if (fitsHeader(row)) {
            parse(row);
        }
        return true;
    }

    @Override
    public void hidden(long line) {
        if (line > header.line() && named.add("hidden")) {
            report.notice(ImportReport.line(table, line), Phrase.of("row.hidden"));
        }
    }

    /** Only the first of the cells has the value, though all of them seem to. */
    @Override
    public void merged(long firstLine, int position, String range) {
        if (firstLine > header.line() && header.positions().contains(position)) {
            report.error(place(firstLine, header.titles().get(position)), Phrase.of("cell.merged", range));
        }
    }

    private boolean fitsHeader(Row row) {
        List<String> titles = header.titles();
        int count = row.fields().size();
        if (count < titles.size() && !omitsEmptyFields && !titles.get(count).isEmpty()) {
            report.error(place(row.line(), titles.get(count)), Phrase.of("row.short", count, titles.size()));
            return false;
        }
        if (count > titles.size() && !row.fields().stream().skip(titles.size()).allMatch(String::isEmpty)) {
            report.error(
                    place(row.line(), Integer.toString(titles.size() + 1)),
                    Phrase.of(omitsEmptyFields ? "row.beyond" : "row.long", count, titles.size()));
            return false;
        }
        for (int position : untitled) {
            if (!row.field(position).isEmpty()) {
                noticeOnce(row, Integer.toString(position + 1), "row.untitled", position);
            }
        }
        return true;
    }

    private void parse(Row row) {
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        Set<Integer> faulty = new HashSet<>(0);
        for (int i = 0; i < columns.size(); i++) {
            FeedColumn column = columns.get(i);
            int position = header.positions().get(i);
            try {
                if (column.isPresence()) {
                    values.add(position >= 0);
                } else {
                    values.add(position < 0 ? column.whenEmpty() : read(row, position, column));
                }
            } catch (InvalidValueException e) {
                // Two columns may be read from one field.
                if (faulty.add(position)) {
                    report.error(place(row.line(), column.name()), e.reason());
                }
            }
        }
        if (values.size() == columns.size()) {
            totals.add(values);
            sink.accept(new FeedRow(row.line(), values));
        }
    }

    private @Nullable Object read(Row row, int position, FeedColumn column) {
        String field = row.field(position);
        if (TextDamage.meansNothing(field)) {
            if (column.isRequired()) {
                throw InvalidValueException.of(field, Phrase.of("value.nothing"));
            }
            noticeOnce(row, column.name(), "row.nothing", position);
            return column.whenEmpty();
        }
        if (TextDamage.inspect(field)) {
            noticeOnce(row, column.name(), "row.doubtful-text", position);
        }
        if (!omitsEmptyFields
                && field.indexOf('\n') >= 0
                && field.lines().skip(1).anyMatch(this::looksLikeARow)) {
            noticeOnce(row, column.name(), "row.swallowed", position);
        }
        if (column.isNumeric() && row.hidesDecimals(position)) {
            noticeOnce(row, column.name(), "row.hidden-decimals", position);
        }
        if (!field.isEmpty() && column.placeholder().test(field)) {
            return readPlaceholder(row, field, column);
        }
        return row.read(position, column);
    }

    /** Without its activation a contract counts as not installed, so that one deserves a notice. */
    private @Nullable Object readPlaceholder(Row row, String field, FeedColumn column) {
        if (column.isRequired()) {
            throw InvalidValueException.of(field, Phrase.of("value.placeholder"));
        }
        if (named.add("placeholder" + column.name())) {
            Phrase text = Phrase.of("row.placeholder", ImportReport.quoted(field));
            if (column.name().equals("activated_on")) {
                report.notice(place(row.line(), column.name()), text);
            } else {
                report.inform(place(row.line(), column.name()), text);
            }
        }
        return column.whenEmpty();
    }

    /** Two stray quotation marks make one field of all the rows between them. */
    private boolean looksLikeARow(String line) {
        return FeedReader.SEPARATORS.stream()
                .anyMatch(separator ->
                        line.chars().filter(sign -> sign == separator).count()
                                >= Math.max(1, header.titles().size() - 1));
    }

    private void noticeOnce(Row row, String column, String messageKey, int position) {
        if (named.add(messageKey + column)) {
            report.notice(place(row.line(), column), Phrase.of(messageKey, ImportReport.quoted(row.field(position))));
        }
    }

    private Phrase place(long line, String column) {
        return ImportReport.column(ImportReport.line(table, line), column);
    }
}
