package hu.kapcsolat.operations.cli;

import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.feed.importing.ImportUndo;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Load feed files, or the feed files in a folder, all or nothing.")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "PATH", arity = "0..*", description = "A feed file, or a folder or ZIP file of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--dry-run", description = "Check the files and report what would change.")
    private boolean dryRun;

    @Option(names = "--strict", description = "Refuse the import if it brings any notice or passes a file over.")
    private boolean strict;

    @Option(
            names = "--complete",
            description = "The files hold all of their feeds' rows: name the stored ones that they lack.")
    private boolean complete;

    @Option(names = "--force", description = "Go on although the files look like a costly slip.")
    private boolean force;

    @Option(names = "--remove", description = "Delete the rows whose keys the files have.")
    private boolean remove;

    @Option(names = "--undo", description = "Take back the latest import or removal.")
    private boolean undo;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "That of text files with no byte-order mark, such as windows-1250. Default: KAPCSOLAT_FEED_ENCODING, or UTF-8.")
    private @Nullable String encoding;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public void run() {
        Main.require(
                undo == paths.isEmpty(), undo ? "--undo takes no PATH" : "Missing required parameter: 'PATH'", spec);
        Main.require(
                Stream.of(complete, remove, undo).filter(set -> set).count() <= 1,
                "Give only one of --complete, --remove and --undo",
                spec);
        Main.require(
                encoding == null || SettingsCheck.isEncoding(encoding),
                "--encoding " + SettingsCheck.NO_ENCODING,
                spec);
        FeedFiles files = FeedFiles.of(paths).in(encoding == null ? null : Charset.forName(encoding));
        ImportOptions options = new ImportOptions(dryRun, strict, complete, force);

        Interruption.explainWith(dryRun ? "" : "It goes through whole or not at all, and \"status\" shows which.");
        if (undo) {
            Launcher.asJob(
                    ImportUndo.JOB,
                    dryRun,
                    false,
                    ImportUndo.class,
                    (latest, progress) -> latest.run(options, progress));
        } else if (remove) {
            Launcher.asJob(
                    FeedImport.REMOVAL,
                    dryRun,
                    false,
                    FeedImport.class,
                    (feeds, progress) -> feeds.remove(files, options, progress));
        } else {
            Launcher.asJob(
                    FeedImport.JOB,
                    dryRun,
                    true,
                    FeedImport.class,
                    (feeds, progress) -> feeds.run(files, options, progress));
        }
    }
}
