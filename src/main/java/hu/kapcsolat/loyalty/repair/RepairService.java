package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.closing.PointSharingFinder;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Runs {@code repair}, which puts accounts where the feeds, as they now stand, would have put them.
 *
 * <p>It takes a few customers at a time, each chunk in a transaction that also takes them off the queue. So a repair
 * that is cut short leaves every account either repaired or waiting. A dry run does the same work and rolls each chunk
 * back.
 */
@Component
public class RepairService {
    /** A chunk's whole history is held in memory. */
    private static final int CHUNK_SIZE = 200;

    private final RepairQueueRepository queue;
    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final ClosedMonthRepository closedMonths;
    private final ChunkRepairer repairer;
    private final Programme programme;
    private final BatchLock batchLock;
    private final TransactionRunner transactions;

    RepairService(
            RepairQueueRepository queue,
            CustomerRepository customers,
            PointSharingFinder sharers,
            ClosedMonthRepository closedMonths,
            ChunkRepairer repairer,
            Programme programme,
            BatchLock batchLock,
            TransactionRunner transactions) {
        this.queue = queue;
        this.customers = customers;
        this.sharers = sharers;
        this.closedMonths = closedMonths;
        this.repairer = repairer;
        this.programme = programme;
        this.batchLock = batchLock;
        this.transactions = transactions;
    }

    private record Outcome(CustomerIds reached, List<AccountDifference> changed) {}

    /** Repairs the customer and all who have shared points with them, or without one every account in the queue. */
    public void run(@Nullable CustomerId only, boolean dryRun, Actor actor, Progress progress) {
        if (only != null && customers.findEvenIfErased(only).isEmpty()) {
            throw new RefusalException(Phrase.of("repair.unknown", only.value()));
        }
        long accounts = 0;
        long points = 0;
        long looked = 0;
        // A dry run takes nobody off the queue, and would meet a household again through its later IDs.
        SortedSet<CustomerId> met = new TreeSet<>();
        CustomerIds chunk = only == null ? queue.findAfter(null, CHUNK_SIZE) : CustomerIds.of(only);
        while (!chunk.isEmpty()) {
            CustomerIds due = chunk.stream().filter(id -> !met.contains(id)).collect(toCustomerIds());
            Outcome outcome = dryRun ? transactions.rollingBack(() -> repair(due, actor)) : repair(due, actor);
            outcome.changed().forEach(difference -> difference.report().forEach(progress::report));
            accounts += outcome.changed().size();
            points += outcome.changed().stream()
                    .mapToLong(AccountDifference::points)
                    .sum();
            looked += outcome.reached().size();
            progress.update(Phrase.of("repair.progress", looked));
            met.addAll(outcome.reached().toList());
            met.headSet(chunk.last()).clear();
            chunk = only == null ? queue.findAfter(chunk.last(), CHUNK_SIZE) : CustomerIds.of();
        }
        progress.report(Phrase.of(
                accounts == 0 ? "repair.nothing" : dryRun ? "repair.tried" : "repair.done", accounts, points, looked));
    }

    private Outcome repair(CustomerIds due, Actor actor) {
        return batchLock.betweenCloses(() -> {
            CustomerIds ids = customers.lockWidened(due, sharers::widenThroughHistory);
            if (ids.isEmpty()) {
                return new Outcome(ids, List.of());
            }
            queue.remove(ids);
            SortedMap<YearMonth, MonthTerms> months = closedMonths.terms(programme);
            return new Outcome(ids, months.isEmpty() ? List.of() : repairer.repair(ids, months, actor));
        });
    }
}
