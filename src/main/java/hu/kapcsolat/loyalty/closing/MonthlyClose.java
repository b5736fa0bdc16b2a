package hu.kapcsolat.loyalty.closing;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.repair.RepairService;
import hu.kapcsolat.loyalty.repair.RepairSummary;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Closes months in order, each once.
 *
 * <p>A close first replays the accounts whose past has changed. It begins a month by storing its terms, and applies the registrations that are due. {@link ChunkCoordinator}
 * then takes it through all customers, a chunk and a transaction at a time, and marks it finished. An interrupted close
 * goes on where it stopped, and two at once share the work.
 */
@Component
public class MonthlyClose {
    public static final JobType JOB = new JobType("close");

    private final ClosePlanner openMonths;
    private final BatchLock batchLock;
    private final ClosedMonthRepository closedMonths;

    private final RegistrationService registrations;
    private final ChunkCoordinator chunks;
    private final CloseDryRun dryRun;
    private final LiabilityService liability;
    private final CutOverPlanner cutOvers;
    private final RepairService repairs;
    private final RepairQueueRepository repairQueue;
    private final CutOverReport cutOverReport;
    private final Rulebook rulebook;

    MonthlyClose(
            ClosePlanner openMonths,
            BatchLock batchLock,
            ClosedMonthRepository closedMonths,
            RegistrationService registrations,
            ChunkCoordinator chunks,
            CloseDryRun dryRun,
            LiabilityService liability,
            CutOverPlanner cutOvers,
            RepairService repairs,
            RepairQueueRepository repairQueue,
            CutOverReport cutOverReport,
            Rulebook rulebook) {
        this.openMonths = openMonths;
        this.batchLock = batchLock;
        this.closedMonths = closedMonths;

        this.registrations = registrations;
        this.chunks = chunks;
        this.dryRun = dryRun;
        this.liability = liability;
        this.cutOvers = cutOvers;
        this.repairs = repairs;
        this.repairQueue = repairQueue;
        this.cutOverReport = cutOverReport;
        this.rulebook = rulebook;
    }

    /** Returns the month that a close goes through unless it is told another. */
    public YearMonth lastMonthOver() {
        return openMonths.lastMonthOver();
    }

    public void closeThrough(YearMonth last, Progress progress) {
        run(last, new CloseOptions(false, false), progress);
    }

    /** Returns the months that are over and not yet closed. */
    public List<YearMonth> openMonths() {
        return openMonths.all();
    }

    /** Returns the last month, up to this one, that could be closed now because its bills are in. */
    public Optional<YearMonth> lastBilled(YearMonth limit, Set<YearMonth> declaredComplete) {
        return openMonths.billed(limit, declaredComplete).stream().max(naturalOrder());
    }

    /** Closes through a month whose bills are known to be in. With a closed month, it only replays. */
    public void closeBilled(YearMonth last, Progress progress) {
        run(last, List.of(), new CloseOptions(false, false), progress);
    }

    public void run(YearMonth last, CloseOptions options, Progress progress) {
        run(last, openMonths.gapsThrough(last), options, progress);
    }

    private void run(YearMonth last, List<Phrase> gaps, CloseOptions options, Progress progress) {
        YearMonth cutOver = cutOvers.settle(options);
        if (cutOver != null && options.cutOver() != null) {
            progress.report(Phrase.of("close.cut-over", cutOver.toString()));
        }

        // One --force confirms both, so both are shown before it is asked for.
        List<Phrase> doubts =
                options.force() && !options.dryRun() ? List.of() : repairs.doubts(options.workers(), progress);
        if (options.dryRun()) {
            gaps.forEach(gap -> progress.report(Phrase.of("close.gap.notice", gap)));
            if (!doubts.isEmpty()) {
                progress.report(Phrase.of("close.replay.notice", Phrase.lines(doubts)));
            }
            report("close.would-replay", repairs.tryQueue(options.workers(), progress), progress);
            tryEach(last, cutOver, options.workers(), progress);
            progress.report(Phrase.of("close.tried"));
            return;
        }
        refuse(options.force() ? List.of() : gaps, doubts);
        cutOvers.restate(options);
        report("close.replayed", repairs.replayQueue(options.workers(), AuditTrail.currentActor(), progress), progress);
        closeEach(last, options, progress);
        if (options.cutOver() != null) {
            progress.report(cutOverReport.summary());
        }
        // What changed while the months were being closed is caught up with, unless it needs a person's word.
        List<Phrase> later = repairs.doubts(options.workers(), progress);
        if (later.isEmpty()) {
            report(
                    "close.replayed",
                    repairs.replayQueue(options.workers(), AuditTrail.currentActor(), progress),
                    progress);
        } else {
            progress.report(Phrase.of("close.replay.notice", Phrase.lines(later)));
        }
    }

    private static void refuse(List<Phrase> gaps, List<Phrase> doubts) {
        List<Phrase> reasons = new ArrayList<>();
        if (!doubts.isEmpty()) {
            reasons.add(Phrase.of("close.replay.refusal", Phrase.lines(doubts)));
        }
        if (!gaps.isEmpty()) {
            reasons.add(Phrase.of("close.gap.refusal", Phrase.lines(gaps)));
        }
        if (!reasons.isEmpty()) {
            throw new RefusalException(Phrase.lines(reasons));
        }
    }

    private static void report(String key, RepairSummary replay, Progress progress) {
        if (replay.accounts() > 0) {
            progress.report(Phrase.of(key, replay.accounts(), replay.changed(), replay.points()));
        }
    }

    private void tryEach(YearMonth last, @Nullable YearMonth cutOver, int workers, Progress progress) {
        List<YearMonth> open = openMonths.through(last);
        if (open.isEmpty()) {
            progress.report(Phrase.of("close.already", last.toString()));
            return;
        }
        dryRun.run(new MonthRange(open.get(0), last), cutOver, workers, progress)
                .forEach((month, summary) ->
                        progress.report(Phrase.of("close.would", month.toString(), summary.describe())));
    }

    private void closeEach(YearMonth last, CloseOptions options, Progress progress) {
        Optional<YearMonth> begunBefore = closedMonths.unfinished().map(ClosedMonthRepository.UnfinishedClose::month);
        Optional<YearMonth> next = beginNext(last, options);
        if (next.isEmpty()) {
            progress.report(Phrase.of("close.already", last.toString()));
        }
        for (; next.isPresent(); next = beginNext(last, options)) {
            YearMonth month = next.get();
            while (batchLock.withLock(() -> registrations.applyNextDue(month.atEndOfMonth())) > 0) {
                progress.update(Phrase.of("close.registrations", month.toString()));
            }
            progress.report(Phrase.of(
                    "close.done",
                    month.toString(),
                    chunks.close(month, options.workers(), progress).describe()));
            if (next.equals(begunBefore)) {
                progress.report(Phrase.of("close.resumed"));
            }
            liability.compact();
        }
    }

    private Optional<YearMonth> beginNext(YearMonth last, CloseOptions options) {
        return batchLock.withLock(() -> {
            Optional<YearMonth> next = openMonths.through(last).stream().findFirst();
            if (next.isPresent() && closedMonths.unfinished().isEmpty()) {
                closedMonths.begin(next.get(), rulebook.in(next.get()).terms(), cutOvers.settle(options));
                repairQueue.markOverdue();
            }
            return next;
        });
    }
}
