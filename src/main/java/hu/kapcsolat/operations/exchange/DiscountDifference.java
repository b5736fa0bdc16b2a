package hu.kapcsolat.operations.exchange;

import hu.kapcsolat.bundle.pricing.DiscountsExport;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.csv.CsvOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two exports of a month's discounts. Their fields are IDs and amounts, so a line is a row and a comma ends a field. */
final class DiscountDifference {
    private static final int CONTRACT = 1;
    private static final int PAYABLE = 6;

    private DiscountDifference() {}

    /** Writes each row that has changed as it now stands, with what that does to the amount payable. Returns false if there is none. */
    static boolean write(Path sent, Path current, CsvOutput csv) throws IOException {
        Map<String, String[]> before = new LinkedHashMap<>();
        linesOnlyIn(sent, current).forEach(row -> before.put(row[CONTRACT], row));
        List<String[]> changed = linesOnlyIn(current, sent);
        csv.row(Stream.concat(DiscountsExport.COLUMNS.stream(), Stream.of("difference"))
                .toArray());
        for (String[] row : changed) {
            write(row, before.remove(row[CONTRACT]), csv);
        }
        for (String[] gone : before.values()) {
            String[] nothing = gone.clone();
            Arrays.fill(nothing, CONTRACT + 1, nothing.length, "0.00");
            write(nothing, gone, csv);
        }
        return !changed.isEmpty() || !before.isEmpty();
    }

    private static void write(String[] row, String @Nullable [] before, CsvOutput csv) {
        BigDecimal difference = new BigDecimal(row[PAYABLE])
                .subtract(before == null ? BigDecimal.ZERO : new BigDecimal(before[PAYABLE]));
        csv.row(Stream.concat(Arrays.stream(row), Stream.of(difference)).toArray());
    }

    private static List<String[]> linesOnlyIn(Path file, Path other) throws IOException {
        try (Stream<String> own = Files.lines(file);
                Stream<String> others = Files.lines(other)) {
            Fingerprints known = new Fingerprints(others.mapToLong(Fingerprints::of));
            return own.filter(line -> !known.contains(line))
                    .map(line -> line.split(",", -1))
                    .toList();
        }
    }
}
