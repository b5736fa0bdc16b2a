package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Closes months in order, each once.
 *
 * <p>A close begins a month by storing its rates, and applies the registrations that are due. {@link ChunkCoordinator}
 * then takes it through all customers, a chunk and a transaction at a time, and marks it finished. An interrupted close
 * goes on where it stopped, and two at once share the work.
 */
@Component
public class MonthlyClose {
    private final ClosePlanner openMonths;
    private final BatchLock batchLock;
    private final ClosedMonthRepository closedMonths;

    private final RegistrationService registrations;
    private final ChunkCoordinator chunks;
    private final Programme programme;
    private final CloseDryRun dryRun;
    private final LiabilityService liability;
    private final CutOverPlanner cutOvers;

    MonthlyClose(
            ClosePlanner openMonths,
            BatchLock batchLock,
            ClosedMonthRepository closedMonths,
            RegistrationService registrations,
            ChunkCoordinator chunks,
            Programme programme,
            CloseDryRun dryRun,
            LiabilityService liability,
            CutOverPlanner cutOvers) {
        this.openMonths = openMonths;
        this.batchLock = batchLock;
        this.closedMonths = closedMonths;

        this.registrations = registrations;
        this.chunks = chunks;
        this.programme = programme;
        this.dryRun = dryRun;
        this.liability = liability;
        this.cutOvers = cutOvers;
    }

    /** Returns the month that a close goes through unless it is told another. */
    public YearMonth lastMonthOver() {
        return openMonths.lastMonthOver();
    }

    public void closeThrough(YearMonth last, Progress progress) {
        run(last, new CloseOptions(false, false), progress);
    }

    public void run(YearMonth last, CloseOptions options, Progress progress) {
        List<Phrase> gaps = openMonths.gapsThrough(last);
        YearMonth cutOver = cutOvers.settle(options);
        if (cutOver != null && options.cutOver() != null) {
            progress.report(Phrase.of("close.cut-over", cutOver.toString()));
        }
        if (options.dryRun()) {
            gaps.forEach(gap -> progress.report(Phrase.of("close.gap.notice", gap)));
            tryEach(last, cutOver, options.workers(), progress);
            progress.report(Phrase.of("close.tried"));
        } else if (gaps.isEmpty() || options.force()) {
            closeEach(last, options, progress);
        } else {
            throw new RefusalException(Phrase.of("close.gap.refusal", Phrase.lines(gaps)));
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
            next.ifPresent(month -> closedMonths.begin(month, MonthTerms.of(programme), cutOvers.settle(options)));
            return next;
        });
    }
}
