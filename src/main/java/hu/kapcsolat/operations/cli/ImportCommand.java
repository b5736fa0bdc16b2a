package hu.kapcsolat.operations.cli;

import hu.kapcsolat.feed.importing.FeedImport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Load feed files, or the feed files in a folder, all or nothing.")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A feed file or a folder of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--dry-run", description = "Check the files and report what would change.")
    private boolean dryRun;

    @Override
    public void run() {
        Launcher.with(FeedImport.class, feeds -> {
            if (dryRun) {
                feeds.dryRun(paths, new ConsoleProgress());
            } else {
                feeds.run(paths, new ConsoleProgress());
            }
        });
    }
}
