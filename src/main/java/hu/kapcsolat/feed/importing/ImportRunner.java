package hu.kapcsolat.feed.importing;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.history.ImportKind;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.loyalty.repair.LostBillFinder;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.ConfirmationNeededException;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/**
 * What an import, a removal and an undo share. Each is one transaction between closes, which any error rolls back, and
 * so does a dry run.
 */
@Component
class ImportRunner {

    private final ImportRunRepository runs;
    private final ReplacedRowRepository replaced;
    private final PastChangeRepository pastChanges;
    private final ClosedMonthRepository closedMonths;
    private final BatchLock batchLock;
    private final BundleWatcher watcher;
    private final TransactionRunner transactions;
    private final LostBillFinder lostBills;

    ImportRunner(
            ImportRunRepository runs,
            ReplacedRowRepository replaced,
            PastChangeRepository pastChanges,
            ClosedMonthRepository closedMonths,
            BatchLock batchLock,
            BundleWatcher watcher,
            TransactionRunner transactions,
            LostBillFinder lostBills) {
        this.runs = runs;
        this.replaced = replaced;
        this.pastChanges = pastChanges;
        this.closedMonths = closedMonths;
        this.batchLock = batchLock;
        this.watcher = watcher;
        this.transactions = transactions;
        this.lostBills = lostBills;
    }

    void run(ImportKind kind, String files, ImportOptions options, Progress progress, Consumer<RunningImport> work) {
        if (options.dryRun()) {
            transactions
                    .rollingBack(() -> perform(0, kind, options, progress, work))
                    .summary()
                    .forEach(progress::report);
            progress.report(Phrase.of("import.tried", kind));
            return;
        }
        int id = runs.begin(kind, files);
        RunningImport done;
        try {
            done = transactions.write(() -> perform(id, kind, options, progress, work));
        } catch (RefusalException refusal) {
            runs.markRefused(id);
            throw refusal;
        }
        done.summary().forEach(progress::report);
        progress.report(Phrase.of("import.done", kind));
        // If these are cut short, the next import and the portal pick up the rest.
        if (done.changedRows() > 0) {
            replaced.deleteBefore(id);
        }
        watcher.checkDue();
    }

    private RunningImport perform(
            int id, ImportKind kind, ImportOptions options, Progress progress, Consumer<RunningImport> work) {
        return batchLock.betweenCloses(() -> {
            // Runs are numbered before they take turns, and an undo must be able to tell which came last.
            if (id > 0 && runs.isOvertaken(id)) {
                throw new RefusalException(Phrase.of("import.overtaken"));
            }
            RunningImport running = new RunningImport(
                    id,
                    new ImportReport(
                            progress,
                            new Fingerprints(kind == ImportKind.IMPORT ? runs.findNotices() : LongStream.empty())));
            pastChanges.begin();
            work.accept(running);
            running.report.refuseIfAnyError();
            long accounts = pastChanges.finish(id);
            running.summarise(Phrase.of(accounts == 0 ? "import.past.untouched" : "import.past.touched", accounts));
            if (accounts > 0) {
                lostBills.find().forEach(running::summarise);
            }
            if (!options.force() && !running.slips().isEmpty()) {
                running.slips().forEach(running::summarise);
                running.summarise(Phrase.of("import.slips"));
                throw new ConfirmationNeededException(Phrase.lines(running.summary()));
            }
            if (options.strict() && !running.report.notices().isEmpty()) {
                running.summarise(
                        Phrase.of("import.strict", running.report.notices().size()));
                throw new RefusalException(Phrase.lines(running.summary()));
            }
            runs.addNotices(id, running.report.notices());
            runs.finish(id, running.changedRows(), closedMonths.lastFinished().orElse(null));
            return running;
        });
    }
}
