package hu.kapcsolat.platform.csv;

import hu.kapcsolat.platform.database.ExportSequencer;
import java.util.List;
import java.util.stream.IntStream;

/** An export whose rows have rising numbers, so that it can go on where it stopped. */
public abstract class NumberedExport {
    private final ExportSequencer sequencer;
    private final String name;
    private final String table;
    private final List<String> columns;

    /** The name is as the command spells it, and the columns have spaces between them. */
    protected NumberedExport(ExportSequencer sequencer, String name, String table, String columns) {
        this.sequencer = sequencer;
        this.name = name;
        this.table = table;
        this.columns = List.of(columns.split(" ", -1));
    }

    public final String name() {
        return name;
    }

    public final String table() {
        return table;
    }

    public final List<String> columns() {
        return columns;
    }

    public abstract void write(RowSink rows, ExportSequencer.SequenceRange range);

    /** Writes the rows after that number for their receiver, and returns the number that it got through to. */
    public final long writeTo(CsvOutput csv, long after) {
        csv.row(columns.toArray());
        return sequencer.forEachPageAfter(after, table, range -> {
            write(csv, range);
            sequencer.markExported(table, range);
        });
    }

    /** Writes them all for somebody who only looks, so none counts as handed over. Names and addresses are left out. */
    public final void show(CsvOutput csv) {
        RowSink figures = values -> csv.row(IntStream.range(0, values.length)
                .filter(column -> !List.of("name", "address").contains(columns.get(column)))
                .mapToObj(column -> values[column])
                .toArray());
        figures.row(columns.toArray());
        sequencer.forEachPageAfter(0, table, range -> write(figures, range));
    }
}
