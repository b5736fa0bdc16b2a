package hu.kapcsolat.portal.api;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.change.BundleChangesExport;
import hu.kapcsolat.loyalty.redemption.RedemptionExport;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.servicedesk.request.PenaltyExport;
import hu.kapcsolat.servicedesk.request.RequestChangesExport;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class EventService {
    private static final int PAGE_SIZE = 500;

    private final List<NumberedExport> exports;
    private final EventRepository events;
    private final ExportSequencer sequencer;
    private final TransactionRunner transactions;

    /** Card orders are left out, since they hold card numbers. */
    EventService(
            RedemptionExport redemptions,
            PenaltyExport penalties,
            BundleChangesExport bundleChanges,
            RequestChangesExport requestChanges,
            EventRepository events,
            ExportSequencer sequencer,
            TransactionRunner transactions) {
        this.exports = List.of(redemptions, penalties, bundleChanges, requestChanges);
        this.events = events;
        this.sequencer = sequencer;
        this.transactions = transactions;
    }

    ReadingPayloads.EventPage after(long after) {
        for (NumberedExport export : exports) {
            sequencer.numberNewRows(export.table());
            transactions.bulk(() -> events.addNew(export, PAGE_SIZE + 1));
        }
        sequencer.numberNewRows(EventRepository.TABLE);
        List<EventRepository.Entry> found = events.findAfter(after, PAGE_SIZE + 1);
        List<EventRepository.Entry> page = found.stream().limit(PAGE_SIZE).toList();
        Map<String, Map<String, String>> rows = new HashMap<>();
        for (NumberedExport export : exports) {
            LongSummaryStatistics numbers = page.stream()
                    .filter(entry -> entry.export().equals(export.name()))
                    .mapToLong(EventRepository.Entry::number)
                    .summaryStatistics();
            if (numbers.getCount() > 0) {
                export.write(
                        values -> rows.put(export.name() + values[0], byColumn(export, values)),
                        new ExportSequencer.SequenceRange(numbers.getMin() - 1, numbers.getMax()));
            }
        }
        return new ReadingPayloads.EventPage(
                page.stream()
                        .map(entry -> new ReadingPayloads.ExportedRow(
                                entry.sequence(),
                                entry.export(),
                                requireNonNull(rows.get(entry.export() + entry.number()))))
                        .toList(),
                page.isEmpty() ? after : page.get(page.size() - 1).sequence(),
                found.size() > PAGE_SIZE);
    }

    private static Map<String, String> byColumn(NumberedExport export, @Nullable Object[] values) {
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .forEach(column -> row.put(export.columns().get(column), CsvOutput.plain(values[column])));
        return row;
    }
}
