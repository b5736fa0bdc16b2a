package hu.kapcsolat.operations.cli;

import hu.kapcsolat.loyalty.scoring.RulesConfiguration;
import hu.kapcsolat.operations.backup.BackupService;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.time.Today;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

final class BackupCommands {
    private BackupCommands() {}

    @Command(name = "backup", description = "Write the database and its pepper to a file. The portal can keep running.")
    static final class Backup implements Runnable {
        @Parameters(paramLabel = "FILE", description = "A new ZIP file.")
        private Path file = Path.of("");

        @Override
        public void run() {
            // Recording the command would migrate the database, and a backup is what one takes before that.
            Launcher.withoutDatabase(BackupService.class, backups -> backups.backUp(file));
            ConsoleProgress.ERR.println(
                    "Wrote " + file + ". It holds the pepper and personal data, so keep it secret.");
        }
    }

    @Command(
            name = "restore",
            description = "Load a backup into a data folder that has no database, or into an empty external one.")
    static final class Restore implements Runnable {
        @Parameters(
                paramLabel = "FILE",
                description = "A file that \"backup\" wrote, with this version or an earlier one.")
        private Path file = Path.of("");

        @Override
        public void run() {
            AtomicInteger listed = new AtomicInteger();
            Launcher.withoutDatabase(
                    BackupService.class,
                    backups -> listed.set(backups.restore(file)),
                    Today.class,
                    CatalogueReader.class,
                    RulesConfiguration.class);
            if (listed.get() == 0) {
                ConsoleProgress.ERR.println(
                        "There is no list of erased IDs beside the file or in KAPCSOLAT_BACKUPS, so nobody was erased again.");
            } else {
                Launcher.with(
                        ErasureService.class,
                        erasures -> ConsoleProgress.ERR.println(
                                "Customers who had been erased since, and are erased again: " + erasures.eraseRestored()
                                        + "."));
            }
            ConsoleProgress.ERR.println(
                    "Restored " + file
                            + ". What was imported or closed after it was written is not in it, and penalties, card orders and standing orders since then will be exported again.");
        }
    }
}
