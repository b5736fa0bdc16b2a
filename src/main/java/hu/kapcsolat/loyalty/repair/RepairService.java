package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Puts accounts where their facts, as they now stand, would have put them. A close does that first, unless the replay
 * looks like a mistake; {@code repair} does it at once, and is a person's word that it is meant.
 */
@Component
public class RepairService {
    public static final JobType JOB = new JobType("repair");

    private static final int MOST_PERCENT_LOSING = 5;
    private static final int FEWEST_LOSING = 20;

    private final ReplayRunner runner;
    private final RepairAnnouncer announcer;
    private final RepairQueueRepository queue;
    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;
    private final PointSharingFinder sharers;
    private final LostBillFinder lostBills;
    private final BatchLock batchLock;

    RepairService(
            ReplayRunner runner,
            RepairAnnouncer announcer,
            RepairQueueRepository queue,
            CustomerRepository customers,
            ContractOwnerRepository owners,
            PointSharingFinder sharers,
            LostBillFinder lostBills,
            BatchLock batchLock) {
        this.runner = runner;
        this.announcer = announcer;
        this.queue = queue;
        this.customers = customers;
        this.owners = owners;
        this.sharers = sharers;
        this.lostBills = lostBills;
        this.batchLock = batchLock;
    }

    /** Repairs the customer and all who have shared points with them, or without one every account in the queue. */
    public void run(@Nullable CustomerId only, boolean dryRun, Actor actor, Progress progress) {
        if (only != null && customers.findEvenIfErased(only).isEmpty()) {
            throw new RefusalException(Phrase.of("repair.unknown", only.value()));
        }
        batchLock.refuseIfHalfClosed();

        lostBills.find().forEach(progress::report);
        Iterator<CustomerIds> alone = Stream.ofNullable(only)
                .map(id -> sharers.widenThroughHistory(CustomerIds.of(id)))
                .iterator();
        RepairSummary summary = runner.run(
                only == null ? runner.queued() : () -> alone.hasNext() ? alone.next() : CustomerIds.of(),
                only == null ? WorkerPool.USUAL_WORKERS : 1,
                new ReplayRunner.Handling(
                        dryRun,
                        accounts -> announcer.announce(dryRun ? List.of() : accounts, actor),
                        accounts -> accounts.stream()
                                .filter(one -> !one.isEmpty())
                                .flatMap(one -> one.report().stream())
                                .forEach(progress::report)),
                progress);
        batchLock.refuseIfHalfClosed();
        progress.report(Phrase.of(
                summary.changed() == 0 ? "repair.nothing" : dryRun ? "repair.tried" : "repair.done",
                summary.changed(),
                summary.points(),
                summary.customers()));
    }

    /** Returns why replaying the queue should wait for a person's word, if it should. Nothing is stored. */
    public List<Phrase> doubts(int workers, Progress progress) {
        long reached = accountsReached();
        List<Phrase> doubts = new ArrayList<>(reached == 0 ? List.of() : lostBills.find());
        long all = reached < FEWEST_LOSING && doubts.isEmpty() ? 0 : owners.countAccounts();
        // Most queues are too short to pass the limit even if every account lost, and need no trial.
        if (doubts.isEmpty() && !isTooMany(reached, all)) {
            return doubts;
        }
        RepairSummary trial = tryQueue(workers, progress);
        if (trial.losers() > 0 && (!doubts.isEmpty() || isTooMany(trial.losers(), all))) {
            doubts.add(Phrase.of(
                    "repair.losses", trial.losers(), all, trial.pointsLost(), trial.changed(), trial.points()));
            trial.largestLosers().forEach(loser -> doubts.addAll(loser.lines()));
        }
        return doubts;
    }

    public RepairSummary tryQueue(int workers, Progress progress) {
        return runner.run(runner.queued(), workers, ReplayRunner.Handling.TRIAL, progress);
    }

    public RepairSummary replayQueue(int workers, Actor actor, Progress progress) {
        return runner.run(
                runner.queued(),
                workers,
                new ReplayRunner.Handling(false, accounts -> announcer.announce(accounts, actor), accounts -> {}),
                progress);
    }

    /** Replays those of the customers that are queued, within a transaction that the caller will roll back. */
    public void tryAmong(CustomerIds ids) {
        CustomerIds queued = queue.findAmong(ids);
        if (!queued.isEmpty()) {
            runner.replay(queued, ReplayRunner.Handling.TRIAL);
        }
    }

    private long accountsReached() {
        return Stream.generate(runner.queued())
                .takeWhile(chunk -> !chunk.isEmpty())
                .mapToLong(owners::countAccounts)
                .sum();
    }

    private static boolean isTooMany(long losers, long all) {
        return losers >= FEWEST_LOSING && losers * 100 > all * MOST_PERCENT_LOSING;
    }
}
