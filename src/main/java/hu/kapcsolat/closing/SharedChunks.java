package hu.kapcsolat.closing;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.closing.PendingChunks.Pending;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.level.LevelRules;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.Workers;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.programme.Rates;
import hu.kapcsolat.scoring.ClosedMonths;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Takes a month that has begun through its chunks. A chunk is noted as pending when it is handed out, and the note goes
 * with the commit of its work. So any number of workers and processes can share a month, and one that dies leaves its
 * chunk to the next.
 */
@Component
class SharedChunks {
    private final ClosedMonths closedMonths;
    private final PendingChunks pending;
    private final Customers customers;
    private final ChunkClose chunkClose;
    private final Programme programme;
    private final Transactions transactions;

    SharedChunks(
            ClosedMonths closedMonths,
            PendingChunks pending,
            Customers customers,
            ChunkClose chunkClose,
            Programme programme,
            Transactions transactions) {
        this.closedMonths = closedMonths;
        this.pending = pending;
        this.customers = customers;
        this.chunkClose = chunkClose;
        this.programme = programme;
        this.transactions = transactions;
    }

    /** Returns what this call did, which is less than the month if another close has done some. */
    Tally close(YearMonth month, int workers, Progress progress) {
        LevelRules rules = new LevelRules(
                programme.levels(), closedMonths.finished().map(Months::first).orElse(month));
        Rates rates = requireNonNull(closedMonths.ratesOf(Months.of(month)).get(month));
        String all = Progress.count(customers.count(), "customer");
        AtomicReference<Tally> tally = new AtomicReference<>(Tally.NOTHING);
        Consumer<Pending> work = chunk -> {
            Tally sum = tally.accumulateAndGet(close(chunk, rates, rules), Tally::plus);
            progress.advance(String.format(Locale.ROOT, "Closing %s: %,d of %s", month, sum.customers(), all));
        };
        Workers.repeat(workers, () -> {
            Optional<Pending> chunk = handOut(month);
            chunk.ifPresent(work);
            return chunk.isPresent();
        });
        // Every chunk has been handed out, so nothing can join this list.
        pending.of(month).forEach(work);
        closedMonths.finish(month);
        return requireNonNull(tally.get());
    }

    private Optional<Pending> handOut(YearMonth month) {
        return closedMonths.inTurn(() -> closedMonths
                .unfinished()
                .filter(close -> close.month().equals(month))
                .map(close -> customers.chunkAfter(close.handedOutThrough()))
                .filter(ids -> !ids.isEmpty())
                .map(ids -> {
                    Pending chunk = new Pending(month, ids.get(0), ids.get(ids.size() - 1));
                    pending.add(chunk);
                    closedMonths.advance(month, chunk.lastId());
                    return chunk;
                }));
    }

    private Tally close(Pending chunk, Rates rates, LevelRules rules) {
        return transactions.write(() -> pending.take(chunk)
                ? chunkClose.close(customers.between(chunk.firstId(), chunk.lastId()), chunk.month(), rates, rules)
                : Tally.NOTHING);
    }
}
