package hu.kapcsolat.portal.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON bodies of the reading API. */
final class ReadingPayloads {
    private ReadingPayloads() {}

    /** The figures are those of all the IDs that are handled together with this one. */
    record CustomerStanding(
            String customerId,
            String level,
            long balance,
            @Nullable LocalDate nextExpiryOn,
            @Nullable Long nextExpiryPoints,
            List<CardSummary> cards,
            List<BundleSummary> bundles) {}

    record CardSummary(
            String card,
            String level,
            String expires,
            boolean blocked,
            boolean canSpend,
            long balance,
            List<String> contractIds) {}

    record BundleSummary(String bundleId, String offer, String name, String state) {}

    /** {@code next} is what to ask after, and {@code more} says that doing so at once will bring more. */
    record EventPage(List<ExportedRow> events, long next, boolean more) {}

    /** {@code row} has the export's columns, as text. */
    record ExportedRow(long sequence, String export, Map<String, String> row) {}
}
