package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a workbook, through its last cell that holds anything. */
record SheetRow(long line, List<SheetCell> cells, List<String> fields) implements Row {

    SheetRow(long line, List<SheetCell> cells) {
        this(line, List.copyOf(cells), cells.stream().map(SheetCell::text).toList());
    }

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
