package hu.kapcsolat.closing;

import hu.kapcsolat.customer.Registrations;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.ClosedMonths;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Closes months in order. An interrupted close goes on where it stopped, and two at once share the work. */
@Component
public class MonthlyClose {
    private final OpenMonths openMonths;
    private final ClosedMonths closedMonths;

    private final Registrations registrations;
    private final SharedChunks chunks;
    private final Programme programme;
    private final Transactions transactions;

    MonthlyClose(
            OpenMonths openMonths,
            ClosedMonths closedMonths,
            Registrations registrations,
            SharedChunks chunks,
            Programme programme,
            Transactions transactions) {
        this.openMonths = openMonths;
        this.closedMonths = closedMonths;

        this.registrations = registrations;
        this.chunks = chunks;
        this.programme = programme;
        this.transactions = transactions;
    }

    /** With {@code force}, it goes on although a month's charges look incomplete. */
    public record Options(boolean dryRun, boolean force, int workers) {
        /** Each worker takes a connection, and a portal that runs a close has ten. */
        public static final int MOST_WORKERS = 8;

        /** One more than there are cores, since a worker often waits for the disk. */
        public static final int USUAL_WORKERS = Math.min(4, Runtime.getRuntime().availableProcessors() + 1);

        public Options(boolean dryRun, boolean force) {
            this(dryRun, force, USUAL_WORKERS);
        }
    }

    public void closeThrough(YearMonth last, Progress progress) {
        run(last, new Options(false, false), progress);
    }

    /** A dry run is the same work in one transaction, rolled back. */
    public void run(YearMonth last, Options options, Progress progress) {
        List<String> gaps = openMonths.gapsThrough(last);
        if (options.dryRun()) {
            gaps.forEach(gap -> progress.say("Notice: " + gap + " The close will need --force."));
            transactions.rehearse(
                    () -> closeEach(last, 1, progress.through(line -> line.replaceFirst("^Closed", "Would close"))));
            progress.say("This was a dry run: nothing was closed.");
        } else if (gaps.isEmpty() || options.force()) {
            closeEach(last, options.workers(), progress);
        } else {
            throw new Refusal(
                    String.join(" ", gaps)
                            + " A missing bill can cost a level. Import the rest, or close with --force if the drop is real. Nothing was closed.");
        }
    }

    private void closeEach(YearMonth last, int workers, Progress progress) {
        Optional<YearMonth> next = beginNext(last);
        if (next.isEmpty()) {
            progress.say(last + " is already closed.");
        }
        for (; next.isPresent(); next = beginNext(last)) {
            YearMonth month = next.get();
            while (closedMonths.inTurn(() -> registrations.applyNextDue(month.atEndOfMonth())) > 0) {
                progress.advance("Closing " + month + ": applying registrations");
            }
            progress.say("Closed " + month + ": "
                    + chunks.close(month, workers, progress).describe() + ".");
        }
    }

    private Optional<YearMonth> beginNext(YearMonth last) {
        return closedMonths.inTurn(() -> {
            Optional<YearMonth> next = openMonths.through(last).stream().findFirst();
            next.ifPresent(month -> closedMonths.begin(month, programme.rates()));
            return next;
        });
    }
}
