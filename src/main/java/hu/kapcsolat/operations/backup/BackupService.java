package hu.kapcsolat.operations.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.settings.Settings;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** A backup is a ZIP file of {@code pepper} and {@code database.sql}. Neither command leaves anything half done. */
@Component
public class BackupService {
    private static final String PEPPER = "pepper";
    private static final String DUMP = "database.sql";

    private final Path data;
    private final String pepperSetting;
    private final boolean external;

    BackupService(Settings settings, @Value("${kapcsolat.pepper:}") String pepperSetting, Environment environment) {
        this.data = settings.data().toAbsolutePath();
        this.pepperSetting = pepperSetting.strip();
        this.external = !EmbeddedDatabase.isChosenIn(environment);
    }

    /** Writes a backup. It is safe to do so while the portal is running. */
    public void backUp(Path target) {
        refuseIf(
                external,
                "This is for the embedded database. Back an external one up with its own tools, and keep KAPCSOLAT_PEPPER.");
        refuseIf(!EmbeddedDatabase.existsIn(data), "There is no database in " + data + ". Is KAPCSOLAT_DATA right?");
        try {
            // Two backups that were given one name would share a draft.
            LockFile.run(data.resolve("backup.lock"), () -> write(target));
        } catch (IOException | SQLException e) {
            throw new RefusalException("No backup was written to " + target + " (" + e + ").", e);
        }
    }

    private void write(Path target) throws IOException, SQLException {
        refuseIf(Files.exists(target), target + " exists already. Name a new file.");
        Path draft = target.toAbsolutePath().resolveSibling("." + target.getFileName() + ".partial");
        try (EmbeddedDatabase server = EmbeddedDatabase.open(data);
                Connection database = server.connect()) {
            PrivateFiles.write(draft, new byte[0]);
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(
                    Files.newOutputStream(draft, StandardOpenOption.WRITE, StandardOpenOption.SYNC), 1 << 20))) {
                // A backup competes with the portal for the processor, so speed matters more than the file's size.
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(PEPPER));
                zip.write(pepper());
                zip.putNextEntry(new ZipEntry(DUMP));
                Writer out = new OutputStreamWriter(zip, UTF_8);
                SqlDumpRepository.write(database, out);
                out.flush();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileSystemUtils.deleteRecursively(draft.toFile());
        }
    }

    /** Loads a backup. A portal or a command that is started meanwhile waits, and then finds the restored database. */
    public void restore(Path backup) {
        refuseIf(external, "This is for the embedded database. Unset SPRING_DATASOURCE_URL to restore into one.");
        refuseIf(!Files.isRegularFile(backup), "There is no file " + backup + ".");
        try {
            PrivateFiles.folder(data);
            LockFile.run(EmbeddedDatabase.controlLockIn(data), () -> load(backup));
        } catch (IOException e) {
            throw new RefusalException(
                    "Nothing was restored: " + backup + " is damaged, or " + data + " cannot be written (" + e + ").",
                    e);
        } catch (SQLException e) {
            // The server's message would quote the data.
            throw new RefusalException("Nothing was restored: the database refused a part of " + backup + " (error "
                    + e.getErrorCode() + ").");
        }
    }

    /** Builds the database aside, and moves it into place once all of the backup has been read. */
    private void load(Path backup) throws IOException, SQLException {
        refuseIf(
                EmbeddedDatabase.existsIn(data),
                data
                        + " has a database already, and a restore never overwrites one. Move that folder away, or set KAPCSOLAT_DATA to a new one.");
        Path aside = data.resolve("restoring");
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup)))) {
            expect(zip, PEPPER);
            byte[] pepper = zip.readAllBytes();
            expect(zip, DUMP);
            FileSystemUtils.deleteRecursively(aside);
            try (EmbeddedDatabase server = EmbeddedDatabase.open(aside);
                    Connection database = server.connect()) {
                SqlDumpRepository.load(new BufferedReader(new InputStreamReader(zip, UTF_8)), database);
            }
            if (pepper.length > 0) {
                PrivateFiles.write(data.resolve(PEPPER), pepper);
            }
            EmbeddedDatabase.move(aside, data);
        } finally {
            FileSystemUtils.deleteRecursively(aside.toFile());
        }
    }

    /** Returns the pepper, which is empty until a portal has started or a password has been set. */
    private byte[] pepper() throws IOException {
        Path file = data.resolve(PEPPER);
        return pepperSetting.isEmpty() && Files.exists(file) ? Files.readAllBytes(file) : pepperSetting.getBytes(UTF_8);
    }

    private static void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        refuseIf(
                entry == null || !entry.getName().equals(name),
                "Nothing was restored: that file was not written by \"backup\".");
    }

    private static void refuseIf(boolean condition, String why) {
        if (condition) {
            throw new RefusalException(why);
        }
    }
}
