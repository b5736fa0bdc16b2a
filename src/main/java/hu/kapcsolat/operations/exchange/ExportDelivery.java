package hu.kapcsolat.operations.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.bundle.pricing.DiscountsExport;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.portal.overview.BillNotesExport;
import hu.kapcsolat.portal.overview.MembersExport;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Decides what billing has not had yet, and hands it over. */
@Component
class ExportDelivery {
    /** Rows that billing has had, and that a restore has taken out of the database. */
    static final JobType LOST_ROWS = new JobType("lost_rows");

    private static final String DISCOUNTS = "discounts-";
    private static final int MONTHS_FOLLOWED = 12;

    private final List<NumberedExport> numbered;
    private final ExportSequencer sequencer;
    private final DiscountsExport discounts;
    private final MembersExport members;
    private final BillNotesExport billNotes;
    private final ClosedMonthRepository closedMonths;
    private final JobRepository jobs;
    private final JobRecorder recorder;
    private final Today today;

    ExportDelivery(
            List<NumberedExport> numbered,
            ExportSequencer sequencer,
            DiscountsExport discounts,
            MembersExport members,
            BillNotesExport billNotes,
            ClosedMonthRepository closedMonths,
            JobRepository jobs,
            JobRecorder recorder,
            Today today) {
        this.numbered = numbered;
        this.sequencer = sequencer;
        this.discounts = discounts;
        this.members = members;
        this.billNotes = billNotes;
        this.closedMonths = closedMonths;
        this.jobs = jobs;
        this.recorder = recorder;
        this.today = today;
    }

    void deliver(Outlet outlet, Progress progress) throws IOException {
        Consumer<String> sent = name -> progress.report(Phrase.text(name));
        outlet.finishCommitted();
        for (NumberedExport export : numbered) {
            long after = lastSent(export, outlet, progress);
            outlet.send(export.name(), (csv, state) -> {
                        long last = export.writeTo(csv, after);
                        state.write(Long.toString(last));
                        return last > after;
                    })
                    .ifPresent(sent);
        }
        for (YearMonth month : discountMonths(outlet)) {
            outlet.send(DISCOUNTS + month, (csv, state) -> draftDiscounts(month, outlet, csv, state))
                    .ifPresent(sent);
        }
        afterEachClose("members", csv -> members.writeTo(csv, Progress.SILENT), outlet)
                .ifPresent(sent);
        afterEachClose("bill-notes", csv -> billNotes.writeTo(csv, Progress.SILENT), outlet)
                .ifPresent(sent);
    }

    /** A new folder goes on from the last row that was exported in any way, since billing has had those. */
    private long lastSent(NumberedExport export, Outlet outlet, Progress progress) throws IOException {
        Path state = outlet.stateOf(export.name());
        if (!Files.exists(state)) {
            long exported = sequencer.lastExported(export.table());
            PrivateFiles.write(state, Long.toString(exported).getBytes(UTF_8));
            if (exported > 0) {
                progress.report(Phrase.of("exchange.goes-on", export.name(), Long.toString(exported)));
            }
        }
        long last = Long.parseLong(Files.readString(state));
        long stored = sequencer.lastThrough(export.table(), last);
        Answers lost = Answers.NONE.with("files", export.name()).with("through", last);
        if (stored < last && !jobs.findArguments(LOST_ROWS).containsValue(lost)) {
            Phrase text = Phrase.of("exchange.lost", export.name(), Long.toString(stored), Long.toString(last));
            jobs.save(
                    References.next('J'),
                    LOST_ROWS,
                    lost,
                    JobState.UNCONFIRMED,
                    recorder.attempt(Progress.SILENT, log -> log.report(text)));
        }
        return last;
    }

    /** Returns the months that have ended since the first that went out. Those that are too old to follow are forgotten. */
    private List<YearMonth> discountMonths(Outlet outlet) throws IOException {
        YearMonth last = today.month().minusMonths(1);
        SortedSet<YearMonth> sent = ExchangeFolder.list(outlet.exchange().sent()).stream()
                .map(ExchangeFolder::nameOf)
                .filter(name -> name.startsWith(DISCOUNTS))
                .map(name -> YearMonth.parse(name.substring(DISCOUNTS.length())))
                .collect(Collectors.toCollection(TreeSet::new));
        while (sent.size() > MONTHS_FOLLOWED) {
            Files.delete(outlet.stateOf(DISCOUNTS + sent.first()));
            sent.remove(sent.first());
        }
        return new MonthRange(sent.isEmpty() ? last : sent.first(), last).each();
    }

    private boolean draftDiscounts(YearMonth month, Outlet outlet, CsvOutput csv, Writer state) throws IOException {
        Path sent = outlet.stateOf(DISCOUNTS + month);
        boolean first = !Files.exists(sent);
        try (CsvOutput rows = new CsvOutput(state)) {
            discounts.writeTo(rows, month);
        }
        Path current = outlet.nextStateOf(DISCOUNTS + month);
        if (!first) {
            return DiscountDifference.write(sent, current, csv);
        }
        try (Stream<String> lines = Files.lines(current)) {
            lines.forEach(line -> csv.row((Object[]) line.split(",", -1)));
        }
        return true;
    }

    private Optional<String> afterEachClose(String series, Consumer<CsvOutput> export, Outlet outlet)
            throws IOException {
        String closed = closedMonths.lastFinished().map(YearMonth::toString).orElse("");
        Path sent = outlet.stateOf(series);
        if (closed.compareTo(Files.exists(sent) ? Files.readString(sent) : "") <= 0) {
            return Optional.empty();
        }
        return outlet.send(series, (csv, state) -> {
            export.accept(csv);
            state.write(closed);
            return true;
        });
    }
}
