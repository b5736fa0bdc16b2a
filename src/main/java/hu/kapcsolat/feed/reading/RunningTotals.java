package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a row of totals, and checks it against the rows above it. A difference shows that some are missing. */
final class RunningTotals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:\\S+ ){0,3}(?:(?:mind)?[öo]sszesen|(?:vég|rész)?összeg|(?:sub)?totals?|sum|szumma) ?:?(?: ?[\\d(].*)?");

    private final FeedHeader header;
    private final List<FeedColumn> columns;
    private final int[] keyPositions;

    /** Each column's sum over the whole file, and since the last row of totals. */
    private final BigDecimal[] all;

    private final BigDecimal[] atLastTotal;

    RunningTotals(FeedHeader header) {
        this.header = header;
        columns = header.layout().columns();
        keyPositions = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).isKey() && columns.get(i).isRequired())
                .map(header.positions()::get)
                .toArray();
        all = Collections.nCopies(columns.size(), BigDecimal.ZERO).toArray(BigDecimal[]::new);
        atLastTotal = all.clone();
    }

    void add(List<@Nullable Object> values) {
        for (int i = 0; i < all.length; i++) {
            if (values.get(i) instanceof Number number) {
                all[i] = all[i].add(decimal(number));
            }
        }
    }

    /** A row of totals has no key. It says what it is, or else holds nothing but the right sums. */
    boolean isTotals(Row row) {
        for (int position : keyPositions) {
            String key = row.field(position);
            boolean plainKey =
                    !key.isEmpty() && Character.isDigit(key.charAt(key.length() - 1)) && key.indexOf(':') < 0;
            if (!plainKey && (key.isEmpty() || LABEL.matcher(key).matches())) {
                return row.fields().stream().anyMatch(LABEL.asMatchPredicate()) || holdsOnlySums(row);
            }
        }
        return false;
    }

    /** Passes the row over, and says so. */
    void check(Row row, Phrase place, ImportReport report) {
        Map<Integer, BigDecimal> wrong = sumsIn(row);
        wrong.entrySet().removeIf(this::addsUp);
        wrong.forEach((i, stated) -> report.notice(
                ImportReport.column(place, columns.get(i).name()),
                Phrase.of("row.totals.differ", stated, all[i].subtract(atLastTotal[i]))));
        if (wrong.isEmpty()) {
            report.inform(place, Phrase.of("row.totals"));
        }
        System.arraycopy(all, 0, atLastTotal, 0, all.length);
    }

    private boolean holdsOnlySums(Row row) {
        Map<Integer, BigDecimal> sums = sumsIn(row);
        return sums.size()
                        == row.fields().stream()
                                .filter(field -> !field.isEmpty())
                                .count()
                && sums.entrySet().stream().allMatch(this::addsUp);
    }

    /** A total may be rounded to whole forints. */
    private boolean addsUp(Map.Entry<Integer, BigDecimal> stated) {
        int i = stated.getKey();
        return Stream.of(all[i], all[i].subtract(atLastTotal[i]))
                .anyMatch(sum -> sum.subtract(stated.getValue()).abs().compareTo(BigDecimal.ONE) < 0);
    }

    private Map<Integer, BigDecimal> sumsIn(Row row) {
        Map<Integer, BigDecimal> sums = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            int position = header.positions().get(i);
            try {
                if (position >= 0
                        && columns.get(i).isNumeric()
                        && !row.field(position).isEmpty()
                        && row.read(position, columns.get(i)) instanceof Number sum) {
                    sums.put(i, decimal(sum));
                }
            } catch (InvalidValueException unreadable) {
                // A total can be beyond the column's limit, or a formula with no result. It then goes unchecked.
            }
        }
        return sums;
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal amount ? amount : BigDecimal.valueOf(number.longValue());
    }
}
