package hu.kapcsolat.operations.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.operations.personaldata.ErasedList;
import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.i18n.Phrase;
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
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** A backup is a ZIP file of {@code pepper} and {@code database.sql}. Neither command leaves anything half done. */
@Component
public class BackupService {
    private static final String PEPPER = "pepper";
    private static final String DUMP = "database.sql";

    private final Path data;
    private final ErasedList erased;
    private final String pepperSetting;
    /** This is null for the embedded database. */
    private final @Nullable DataSource external;

    private final List<FlywayConfigurationCustomizer> upgradeSettings;

    BackupService(
            Settings settings,
            @Value("${kapcsolat.pepper:}") String pepperSetting,
            Environment environment,
            List<FlywayConfigurationCustomizer> upgradeSettings) {
        this.erased = new ErasedList(settings.backupFolder());
        this.data = settings.data().toAbsolutePath();
        this.pepperSetting = pepperSetting.strip();
        this.external = EmbeddedDatabase.isChosenIn(environment)
                ? null
                : dataSource(
                        environment.getRequiredProperty("spring.datasource.url"),
                        environment.getProperty("spring.datasource.username", ""),
                        environment.getProperty("spring.datasource.password", ""));
        this.upgradeSettings = upgradeSettings;
    }

    /** Writes a backup. It is safe to do so while the portal is running. */
    public void backUp(Path target) {
        if (external == null) {
            EmbeddedDatabase.requireIn(data);
        }
        inTurn(target, () -> {
            try (EmbeddedDatabase server = external == null ? EmbeddedDatabase.open(data) : null) {
                write(target, server);
            }
        });
    }

    /** Does the same in a process that has the embedded server open already, unless the database is external. */
    void backUp(Path target, @Nullable EmbeddedDatabase server) {
        inTurn(target, () -> write(target, server));
    }

    /** Two backups that were given one name would share a draft. */
    private void inTurn(Path target, LockFile.Action<SQLException> backup) {
        try {
            LockFile.run(PrivateFiles.folder(data).resolve("backup.lock"), backup);
        } catch (IOException | SQLException e) {
            throw new RefusalException(Phrase.of("backup.failed", target.toString(), e.toString()), e);
        }
    }

    private void write(Path target, @Nullable EmbeddedDatabase server) throws IOException, SQLException {
        refuseIf(Files.exists(target), target + " exists already. Name a new file.");
        Path draft = target.toAbsolutePath().resolveSibling("." + target.getFileName() + ".partial");
        try (Connection database = (server == null ? requireNonNull(external) : dataSource(server)).getConnection()) {
            long tables;
            PrivateFiles.write(draft, new byte[0]);
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(
                    Files.newOutputStream(draft, StandardOpenOption.WRITE, StandardOpenOption.SYNC), 1 << 20))) {
                // A backup competes with the portal for the processor, so speed matters more than the file's size.
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(PEPPER));
                zip.write(pepper());
                zip.putNextEntry(new ZipEntry(DUMP));
                Writer out = new OutputStreamWriter(zip, UTF_8);
                tables = SqlDumpRepository.write(database, out);
                out.flush();
            }
            verify(draft, tables);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileSystemUtils.deleteRecursively(draft.toFile());
        }
    }

    /** Reads the file as a restore would. The stream checks each entry's checksum at its end. */
    private static void verify(Path backup, long tables) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup)))) {
            expect(zip, PEPPER);
            expect(zip, DUMP);
            if (new BufferedReader(new InputStreamReader(zip, UTF_8))
                            .lines()
                            .filter(line -> line.startsWith("CREATE TABLE"))
                            .count()
                    != tables) {
                throw new IOException("it does not read back whole");
            }
        }
    }

    /**
     * Loads a backup, and marks for erasure all who are on the list in the backup folder or beside the file. It returns how many the lists name. A portal
     * or a command that is started meanwhile waits, and then finds the restored database.
     */
    public int restore(Path backup) {

        refuseIf(!Files.isRegularFile(backup), "There is no file " + backup + ".");
        try {
            PrivateFiles.folder(data);
            SortedSet<String> ids = erased.read();
            ids.addAll(new ErasedList(requireNonNull(backup.toAbsolutePath().getParent())).read());
            LockFile.run(EmbeddedDatabase.controlLockIn(data), () -> load(backup, ids));
            return ids.size();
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

    private void load(Path backup, Set<String> erasedIds) throws IOException, SQLException {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup)))) {
            expect(zip, PEPPER);
            byte[] pepper = zip.readAllBytes();
            expect(zip, DUMP);
            BufferedReader dump = new BufferedReader(new InputStreamReader(zip, UTF_8));
            if (external == null) {
                loadEmbedded(dump, pepper, erasedIds);
            } else {
                loadExternal(new RestoreRepository(external), dump, pepper, erasedIds);
            }
        }
    }

    /** Builds the database aside, and moves it into place once all of the backup has been read. */
    private void loadEmbedded(BufferedReader dump, byte[] pepper, Set<String> erasedIds)
            throws IOException, SQLException {
        refuseIf(
                EmbeddedDatabase.existsIn(data),
                data
                        + " has a database already, and a restore never overwrites one. Move that folder away, or set KAPCSOLAT_DATA to a new one.");
        Path aside = EmbeddedDatabase.restoringIn(data);
        EmbeddedDatabase.stopAbandonedRestore(data);
        try {
            FileSystemUtils.deleteRecursively(aside);
            try (EmbeddedDatabase server = EmbeddedDatabase.open(aside)) {
                new RestoreRepository(dataSource(server)).load(dump, migrations(), erasedIds, Instant.now());
            }
            if (pepper.length > 0) {
                PrivateFiles.write(data.resolve(PEPPER), pepper);
            }
            EmbeddedDatabase.move(aside, data);
        } finally {
            FileSystemUtils.deleteRecursively(aside.toFile());
        }
    }

    private void loadExternal(RestoreRepository database, BufferedReader dump, byte[] pepper, Set<String> erasedIds)
            throws IOException, SQLException {
        refuseIf(
                !database.isEmpty(),
                "That database has tables already, and a restore never overwrites any. Set SPRING_DATASOURCE_URL to an empty one.");
        refuseIf(
                pepper.length > 0 && !pepperSetting.equals(new String(pepper, UTF_8).strip()),
                "Nothing was restored. Set KAPCSOLAT_PEPPER to the backup's own, which is the file \"pepper\" in it.");
        try {
            database.load(dump, migrations(), erasedIds, Instant.now());
        } catch (IOException | SQLException | RuntimeException failure) {
            database.dropEverything();
            throw failure;
        }
    }

    private static DataSource dataSource(EmbeddedDatabase server) {
        return dataSource(server.getJdbcUrl(), server.getUsername(), server.getPassword());
    }

    /** The driver would otherwise read a boolean as a word, which a dump cannot load again. */
    private static DataSource dataSource(String url, String user, String password) {
        return new DriverManagerDataSource(
                url + (url.contains("?") ? "&" : "?") + "tinyInt1isBit=false", user, password);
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

    private FluentConfiguration migrations() {
        FluentConfiguration migrations = Flyway.configure();
        upgradeSettings.forEach(settings -> settings.customize(migrations));
        return migrations;
    }
}
