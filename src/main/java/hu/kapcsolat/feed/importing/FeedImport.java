package hu.kapcsolat.feed.importing;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.checking.RowCheckRepository;
import hu.kapcsolat.feed.checking.RowNoticeFinder;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.reading.FeedFileFinder;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.springframework.stereotype.Component;

/**
 * Runs {@code import}. It takes the feeds in order, and reads, stages, checks and applies each, all in one transaction.
 * Any error rolls all of it back, and so does a dry run.
 */
@Component
public class FeedImport {
    private final StagingRepository staging;
    private final RowCheckRepository checks;
    private final RowNoticeFinder notices;
    private final FeedApplier applier;
    private final BundleCatalogue catalogue;
    private final BatchLock batchLock;
    private final ClosedMonthRepository closedMonths;
    private final TransactionRunner transactions;

    FeedImport(
            StagingRepository staging,
            RowCheckRepository checks,
            RowNoticeFinder notices,
            FeedApplier applier,
            BundleCatalogue catalogue,
            BatchLock batchLock,
            ClosedMonthRepository closedMonths,
            TransactionRunner transactions) {
        this.staging = staging;
        this.checks = checks;
        this.notices = notices;
        this.applier = applier;
        this.catalogue = catalogue;
        this.batchLock = batchLock;
        this.closedMonths = closedMonths;
        this.transactions = transactions;
    }

    public void run(List<Path> paths, Progress progress) {
        transactions.write(() -> load(paths, progress)).forEach(progress::report);
        applier.afterCommit();
        progress.report("Imported.");
    }

    public void dryRun(List<Path> paths, Progress progress) {
        transactions.rollingBack(() -> load(paths, progress)).forEach(progress::report);
        progress.report("This was a dry run: the files are sound, and nothing was imported.");
    }

    private List<String> load(List<Path> paths, Progress progress) {
        ImportErrors errors = new ImportErrors();
        SortedMap<FeedType, List<Path>> files = FeedFileFinder.find(paths, errors, progress);
        errors.refuseIfAny();
        return batchLock.withLock(() -> load(files, errors, progress));
    }

    private List<String> load(SortedMap<FeedType, List<Path>> files, ImportErrors errors, Progress progress) {
        closedMonths.unfinished().ifPresent(close -> {
            throw new RefusalException(
                    "The close of " + close.month() + " is running or was interrupted. Let it finish, or run \"close "
                            + close.month() + "\" again, and then import. Nothing was imported.");
        });
        List<String> summary = new ArrayList<>();
        boolean targetsAreStored = true;
        for (var entry : files.entrySet()) {
            FeedType type = entry.getKey();
            FeedLayout layout = FeedLayout.of(type, catalogue);
            FeedTypeImport feed = new FeedTypeImport(layout, entry.getValue(), staging, errors, progress);
            summary.add(feed.stage());
            // Once a customer or contract row has failed, every row that names it would only repeat that fault.
            if (targetsAreStored) {
                feed.checkReferences();
                checks.findViolations(type)
                        .forEach(violation -> feed.report(violation.rows(), violation.column(), violation.cause()));
            }
            if (errors.count() == 0) {
                notices.of(type).forEach(feed::reportNotice);
                progress.update("Storing " + type.code());
                applier.apply(layout);
            } else if (type == FeedType.CUSTOMERS || type == FeedType.CONTRACTS) {
                targetsAreStored = false;
            }
            staging.drop();
        }
        errors.refuseIfAny();
        return summary;
    }
}
