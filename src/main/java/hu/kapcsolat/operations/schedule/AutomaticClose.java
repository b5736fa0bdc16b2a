package hu.kapcsolat.operations.schedule;

import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.DataVersion;
import hu.kapcsolat.platform.time.Today;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Closes the months whose bills are in. */
@Component
class AutomaticClose {
    /** Whoever imports by hand may have more files to load, or a close of their own to run. */
    private static final Duration LEFT_TO_A_PERSON = Duration.ofDays(1);

    private final MonthlyClose close;
    private final ClosedMonthRepository closedMonths;
    private final RepairQueueRepository repairs;
    private final ImportRunRepository imports;
    private final DataVersion version;
    private final Supervisor supervisor;
    private final Today today;

    AutomaticClose(
            MonthlyClose close,
            ClosedMonthRepository closedMonths,
            RepairQueueRepository repairs,
            ImportRunRepository imports,
            DataVersion version,
            Supervisor supervisor,
            Today today) {
        this.close = close;
        this.closedMonths = closedMonths;
        this.repairs = repairs;
        this.imports = imports;
        this.version = version;
        this.supervisor = supervisor;
        this.today = today;
    }

    /** Nothing can be imported until a close that was interrupted has finished. */
    boolean resume(Pass pass) {
        return closedMonths.unfinished().map(begun -> run(begun.month(), pass)).orElse(true);
    }

    /** Does what was due on the day, once the exchange has brought everything up to it. A late bill is replayed without waiting for the next month. */
    boolean afterDelivery(LocalDate day, Set<YearMonth> declaredComplete, boolean lastDay, Pass pass) {
        // The first close fixes the first month for good, so it sees all that has come.
        if (!lastDay && !closedMonths.anyBegun()) {
            return true;
        }
        return runIfAny(
                close.lastBilled(YearMonth.from(day).minusMonths(1), declaredComplete)
                        .or(() -> closedMonths
                                .lastFinished()
                                .filter(any -> !repairs.findAfter(null, 1).isEmpty())),
                pass);
    }

    boolean afterImportsByHand(Pass pass) {
        boolean forgotten = closedMonths.anyBegun()
                && imports.findLatest(1).stream()
                        .allMatch(run -> run.startedAt().plus(LEFT_TO_A_PERSON).isBefore(today.now()));
        return (!pass.asked() && !forgotten) || runIfAny(close.lastBilled(close.lastMonthOver(), Set.of()), pass);
    }

    private boolean runIfAny(Optional<YearMonth> month, Pass pass) {
        if (month.isEmpty()) {
            supervisor.dismiss(MonthlyClose.JOB);
        }
        return month.map(last -> run(last, pass)).orElse(true);
    }

    private boolean run(YearMonth last, Pass pass) {
        return supervisor.attempt(
                MonthlyClose.JOB,
                Answers.NONE.with("month", last).with(DataVersion.ARGUMENT, version.current()),
                pass,
                progress -> close.closeBilled(last, progress));
    }
}
