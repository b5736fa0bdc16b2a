package hu.kapcsolat.operations.status;

import hu.kapcsolat.platform.time.Today;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/**
 * What is imported and closed, what waits, and what to run next. Its components are the fields of {@code status
 * --json}.
 * @param problems what the operator must put right
 * @param imports the latest ones, newest first
 * @param next the command to run next, which is null if there is nothing to do
 */
public record StatusReport(
        LocalDate today,
        List<String> problems,
        List<Feed> feeds,
        List<BilledMonth> months,
        long awaitingRepair,
        long dueForErasure,
        List<Erasure> nextErasures,
        Queues queues,
        List<Import> imports,
        @Nullable String next,
        String why) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(Today.ZONE);

    /** A feed with its last import, if it has had one. */
    record Feed(String feed, @Nullable Instant importedAt, long rows) {}

    /**
     * The state is {@code closed}, {@code closing}, {@code open}, {@code missing}, {@code not_over} or {@code
     * before_first_close}.
     */
    record BilledMonth(YearMonth month, long charges, long invoices, String state) {}

    record Queues(long mail, long sms, long messagesSetAside, long overdueRequests, long waitingRegistrations) {}

    /** The daily work erases them on that day, unless something holds them back. */
    record Erasure(String customerId, LocalDate dueOn) {}

    record Import(int id, String kind, String state, Instant startedAt, String files, long changedRows) {}

    public String asJson() {
        return JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(this);
    }

    public String asText() {
        List<String> lines = new ArrayList<>();
        problems.forEach(problem -> lines.add("Problem: " + problem.strip().replace("\n", "\n  ")));
        lines.add((problems.isEmpty() ? "" : "\n") + "Feeds, as last imported");
        feeds.forEach(feed -> lines.add(
                feed.importedAt() == null
                        ? format("  %-14s none on record", feed.feed())
                        : format("  %-14s %s %,12d rows", feed.feed(), TIME.format(feed.importedAt()), feed.rows())));
        lines.add(
                months.isEmpty()
                        ? "\nNo month has charges."
                        : format("\n%-9s %12s %10s  %s", "Months", "Charges", "Invoices", "State"));
        months.forEach(month -> lines.add(format(
                "  %s %,12d %,10d  %s",
                month.month(), month.charges(), month.invoices(), month.state().replace('_', ' '))));
        lines.add(format(
                """

                Waiting
                  Accounts awaiting repair: %,d
                  Registrations to confirm: %,d
                  Mail to send:             %,d
                  SMS to send:              %,d
                  Messages set aside:       %,d
                  Overdue requests:         %,d
                  Due for erasure:          %,d""",
                awaitingRepair,
                queues.waitingRegistrations(),
                queues.mail(),
                queues.sms(),
                queues.messagesSetAside(),
                queues.overdueRequests(),
                dueForErasure));
        if (!nextErasures.isEmpty()) {
            lines.add("\nNext to be erased");
            nextErasures.forEach(next -> lines.add("  " + next.customerId() + "  from " + next.dueOn()));
        }
        lines.add(imports.isEmpty() ? "\nNo import is on record." : "\nLatest imports");
        imports.forEach(run -> lines.add(format(
                "  %4d  %s  %-7s  %-10s %,10d changed  %s",
                run.id(), TIME.format(run.startedAt()), run.kind(), run.state(), run.changedRows(), run.files())));
        lines.add(next == null ? "\n" + why : "\n" + why + "\nNext: " + next);
        return String.join("\n", lines);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library of its own at run time.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
