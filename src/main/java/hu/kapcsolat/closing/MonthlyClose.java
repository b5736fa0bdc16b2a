package hu.kapcsolat.closing;

import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Registrations;
import hu.kapcsolat.level.LevelRules;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.ClosedMonths;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Closes months in order. Each chunk commits together with the mark of how far the close has got, so an interrupted
 * close goes on where it stopped, and two closes at once share the chunks between them.
 */
@Component
public class MonthlyClose {
    private final OpenMonths openMonths;
    private final ClosedMonths closedMonths;
    private final Customers customers;
    private final Registrations registrations;
    private final ChunkClose chunkClose;
    private final Programme programme;
    private final Transactions transactions;

    MonthlyClose(
            OpenMonths openMonths,
            ClosedMonths closedMonths,
            Customers customers,
            Registrations registrations,
            ChunkClose chunkClose,
            Programme programme,
            Transactions transactions) {
        this.openMonths = openMonths;
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.registrations = registrations;
        this.chunkClose = chunkClose;
        this.programme = programme;
        this.transactions = transactions;
    }

    /** With {@code force}, it goes on although a month's charges look incomplete. */
    public record Options(boolean dryRun, boolean force) {}

    public void closeThrough(YearMonth last, Progress progress) {
        run(last, new Options(false, false), progress);
    }

    /** A dry run is the same work in one transaction, rolled back. */
    public void run(YearMonth last, Options options, Progress progress) {
        List<String> gaps = openMonths.gapsThrough(last);
        if (options.dryRun()) {
            gaps.forEach(gap -> progress.say("Notice: " + gap + " The close will need --force."));
            transactions.rehearse(
                    () -> closeEach(last, progress.through(line -> line.replaceFirst("^Closed", "Would close"))));
            progress.say("This was a dry run: nothing was closed.");
        } else if (gaps.isEmpty() || options.force()) {
            closeEach(last, progress);
        } else {
            throw new Refusal(
                    String.join(" ", gaps)
                            + " A missing bill can cost a level. Import the rest, or close with --force if the drop is real. Nothing was closed.");
        }
    }

    private void closeEach(YearMonth last, Progress progress) {
        Optional<YearMonth> next = beginNext(last);
        if (next.isEmpty()) {
            progress.say(last + " is already closed.");
        }
        for (; next.isPresent(); next = beginNext(last)) {
            close(next.get(), progress);
        }
    }

    private Optional<YearMonth> beginNext(YearMonth last) {
        return inTurn(() -> {
            Optional<YearMonth> next = openMonths.through(last).stream().findFirst();
            next.ifPresent(month -> closedMonths.begin(month, programme.rates()));
            return next;
        });
    }

    private void close(YearMonth month, Progress progress) {
        while (inTurn(() -> registrations.applyNextDue(month.atEndOfMonth())) > 0) {
            progress.advance("Closing " + month + ": applying registrations");
        }
        LevelRules rules = new LevelRules(
                programme.levels(), closedMonths.finished().map(Months::first).orElse(month));
        String all = Progress.count(customers.count(), "customer");
        Tally tally = Tally.NOTHING;
        for (Optional<Tally> chunk = nextChunk(month, rules); chunk.isPresent(); chunk = nextChunk(month, rules)) {
            tally = tally.plus(chunk.get());
            progress.advance(String.format(Locale.ROOT, "Closing %s: %,d of %s", month, tally.customers(), all));
        }
        progress.say("Closed " + month + ": " + tally.describe() + ".");
    }

    /** Empty once the month is finished, by this close or another. */
    private Optional<Tally> nextChunk(YearMonth month, LevelRules rules) {
        return inTurn(() -> closedMonths
                .unfinished()
                .filter(close -> close.month().equals(month))
                .flatMap(close -> {
                    List<String> chunk = customers.chunkAfter(close.doneThrough());
                    if (chunk.isEmpty()) {
                        closedMonths.finish(month);
                        return Optional.empty();
                    }
                    closedMonths.advance(month, chunk.get(chunk.size() - 1));
                    return Optional.of(chunkClose.close(chunk, month, close.rates(), rules));
                }));
    }

    private <T> T inTurn(Supplier<T> work) {
        return transactions.write(() -> {
            closedMonths.takeTurn();
            return work.get();
        });
    }
}
