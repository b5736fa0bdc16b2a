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
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.springframework.stereotype.Component;

/** {@code import}: one transaction for all the files. A dry run is the same work, rolled back. */
@Component
public class FeedImport {
    private final StagingRepository staging;
    private final RowCheckRepository checks;
    private final RowNoticeFinder notices;
    private final FeedApplier effects;
    private final BundleCatalogue offers;
    private final ClosedMonthRepository closedMonths;
    private final TransactionRunner transactions;

    FeedImport(
            StagingRepository staging,
            RowCheckRepository checks,
            RowNoticeFinder notices,
            FeedApplier effects,
            BundleCatalogue offers,
            ClosedMonthRepository closedMonths,
            TransactionRunner transactions) {
        this.staging = staging;
        this.checks = checks;
        this.notices = notices;
        this.effects = effects;
        this.offers = offers;
        this.closedMonths = closedMonths;
        this.transactions = transactions;
    }

    public void run(List<Path> paths, Progress progress) {
        transactions.write(() -> load(paths, progress)).forEach(progress::say);
        effects.afterCommit();
        progress.say("Imported.");
    }

    public void dryRun(List<Path> paths, Progress progress) {
        transactions.rehearse(() -> load(paths, progress).forEach(progress::say));
        progress.say("This was a dry run: the files are sound, and nothing was imported.");
    }

    private List<String> load(List<Path> paths, Progress progress) {
        ImportErrors faults = new ImportErrors();
        SortedMap<FeedType, List<Path>> files = FeedFileFinder.find(paths, faults, progress);
        faults.refuseIfAny();
        return closedMonths.inTurn(() -> load(files, faults, progress));
    }

    private List<String> load(SortedMap<FeedType, List<Path>> files, ImportErrors faults, Progress progress) {
        closedMonths.unfinished().ifPresent(close -> {
            throw new RefusalException(
                    "The close of " + close.month() + " is running or was interrupted. Let it finish, or run \"close "
                            + close.month() + "\" again, and then import. Nothing was imported.");
        });
        List<String> summary = new ArrayList<>();
        boolean targetsAreStored = true;
        for (var entry : files.entrySet()) {
            FeedType kind = entry.getKey();
            FeedLayout layout = FeedLayout.of(kind, offers);
            FeedTypeImport feed = new FeedTypeImport(layout, entry.getValue(), staging, faults, progress);
            summary.add(feed.stage());
            // Once a customer or contract row has failed, every row that names it would only repeat that fault.
            if (targetsAreStored) {
                feed.checkReferences();
                checks.of(kind)
                        .forEach(check -> feed.report(staging.find(check.query()), check.column(), check.cause()));
            }
            if (faults.count() == 0) {
                notices.of(kind).forEach(feed::announce);
                store(layout, progress);
            } else if (kind == FeedType.CUSTOMERS || kind == FeedType.CONTRACTS) {
                targetsAreStored = false;
            }
            staging.drop();
        }
        faults.refuseIfAny();
        return summary;
    }

    private void store(FeedLayout layout, Progress progress) {
        progress.advance("Storing " + layout.kind().code());
        effects.beforeMerge(layout.kind());
        staging.merge(layout);
        effects.afterMerge(layout.kind());
    }
}
