package hu.kapcsolat.feed.importing;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.reading.FeedReader;
import hu.kapcsolat.feed.reading.ReadAheadBuffer;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Takes the files of one kind through staging and checks into their table. */
final class FeedTypeImport {

    private final FeedLayout layout;
    private final List<Path> files;
    private final StagingRepository staging;
    private final ImportErrors errors;
    private final Progress progress;
    private long rows;

    FeedTypeImport(
            FeedLayout layout, List<Path> files, StagingRepository staging, ImportErrors errors, Progress progress) {
        this.layout = layout;
        this.files = files;
        this.staging = staging;
        this.errors = errors;
        this.progress = progress;
    }

    /** Leaves only the new and changed rows staged, and describes what they come to. */
    String stage() {
        staging.create(layout);
        for (int number = 0; number < files.size(); number++) {
            stageFile(number);
        }
        progress.update("Checking " + layout.type().code());
        int repeated = 0;
        if (staging.hasRepeatedKeys(layout)) {
            layout.values()
                    .forEach(column -> report(
                            staging.contradictions(layout, column),
                            column.name(),
                            "line %s has the same key and another value."));
            repeated = staging.dropSuperseded(layout);
        }
        long known = staging.countKnown(layout);
        int unchanged = known == 0 ? 0 : staging.dropUnchanged(layout);
        long changed = known - unchanged;
        return String.format(
                Locale.ROOT,
                "%s: %s (%,d new, %,d changed, %,d unchanged%s)",
                layout.type().code(),
                Progress.count(rows, "row"),
                rows - repeated - unchanged - changed,
                changed,
                unchanged,
                repeated == 0 ? "" : String.format(Locale.ROOT, ", %,d replaced by a later row", repeated));
    }

    void checkReferences() {
        for (FeedColumn column : layout.columns()) {
            FeedType target = column.refersTo();
            if (target != null) {
                report(
                        staging.resolve(layout, column, target),
                        column.name(),
                        "there is no " + target.table() + " %s. Import its " + target.code()
                                + " row first, or in the same run.");
            }
        }
    }

    void report(List<RowFinding> findings, String column, String cause) {
        findings.forEach(found ->
                errors.add(files.get(found.fileNumber()), found.line(), column, cause.formatted(found.value())));
    }

    void reportNotice(RowFinding notice) {
        progress.report(
                "Notice: " + ImportErrors.place(files.get(notice.fileNumber()), notice.line()) + ": " + notice.value());
    }

    private void stageFile(int number) {
        ReadAheadBuffer.inChunks(new FeedReader(files.get(number), layout, errors, progress), chunk -> {
            staging.add(layout, number, chunk);
            rows += chunk.size();
            progress.update("Reading " + layout.type().code() + ": " + Progress.count(rows, "row"));
        });
    }
}
