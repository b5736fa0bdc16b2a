package hu.kapcsolat.feed;

import hu.kapcsolat.offer.Offers;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.scoring.ClosedMonths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.springframework.stereotype.Component;

/** {@code import}: one transaction for all the files. A dry run is the same work, rolled back. */
@Component
public class FeedImport {
    private final Staging staging;
    private final RowChecks checks;
    private final RowNotices notices;
    private final FeedEffects effects;
    private final Offers offers;
    private final ClosedMonths closedMonths;
    private final Transactions transactions;

    FeedImport(
            Staging staging,
            RowChecks checks,
            RowNotices notices,
            FeedEffects effects,
            Offers offers,
            ClosedMonths closedMonths,
            Transactions transactions) {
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
        Faults faults = new Faults();
        SortedMap<FeedKind, List<Path>> files = FeedFiles.find(paths, faults, progress);
        faults.refuseIfAny();
        return closedMonths.inTurn(() -> load(files, faults, progress));
    }

    private List<String> load(SortedMap<FeedKind, List<Path>> files, Faults faults, Progress progress) {
        closedMonths.unfinished().ifPresent(close -> {
            throw new Refusal(
                    "The close of " + close.month() + " is running or was interrupted. Let it finish, or run \"close "
                            + close.month() + "\" again, and then import. Nothing was imported.");
        });
        List<String> summary = new ArrayList<>();
        boolean targetsAreStored = true;
        for (var entry : files.entrySet()) {
            FeedKind kind = entry.getKey();
            Layout layout = Layout.of(kind, offers);
            KindImport feed = new KindImport(layout, entry.getValue(), staging, faults, progress);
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
            } else if (kind == FeedKind.CUSTOMERS || kind == FeedKind.CONTRACTS) {
                targetsAreStored = false;
            }
            staging.drop();
        }
        faults.refuseIfAny();
        return summary;
    }

    private void store(Layout layout, Progress progress) {
        progress.advance("Storing " + layout.kind().code());
        effects.beforeMerge(layout.kind());
        staging.merge(layout);
        effects.afterMerge(layout.kind());
    }
}
