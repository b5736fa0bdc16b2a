package hu.kapcsolat.operations.backup;

import static java.util.Comparator.naturalOrder;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The backups that nobody has to ask for: one a day, and one before an upgrade. */
@Component
public class BackupFolder {
    private static final Logger LOG = LoggerFactory.getLogger(BackupFolder.class);
    private static final Pattern DAILY = Pattern.compile("kapcsolat-(\\d{4}-\\d\\d-\\d\\d)\\.zip");
    private static final Pattern BEFORE_UPGRADE = Pattern.compile("before-upgrade-(\\d{4}-\\d\\d-\\d\\d)-V\\d+\\.zip");
    private static final Pattern DRAFT =
            Pattern.compile("\\.(?:kapcsolat|before-upgrade)-(\\d{4}-\\d\\d-\\d\\d).*\\.partial");
    private static final int DAYS = 7;
    private static final int WEEKS = 4;
    private static final int MONTHS = 12;

    private final BackupService backups;
    private final ObjectProvider<EmbeddedDatabase> embedded;
    private final Settings settings;
    private final Today today;

    BackupFolder(BackupService backups, ObjectProvider<EmbeddedDatabase> embedded, Settings settings, Today today) {
        this.backups = backups;
        this.embedded = embedded;
        this.settings = settings;
        this.today = today;
    }

    /** An external database usually has backups of its own, so it gets these only if the operator names a folder. */
    public boolean isInUse() {
        return settings.backups() != null || embedded.getIfAvailable() != null;
    }

    public boolean isDue() {
        return isInUse() && !Files.exists(todays());
    }

    public void takeDaily(Progress progress) {
        take(todays());
        progress.report(Phrase.of(
                "backup.taken",
                todays().toString(),
                Math.max(1, todays().toFile().length() / 1_000_000)));
    }

    void takeBeforeUpgrade(String version) {
        Path file = settings.backupFolder().resolve("before-upgrade-" + today.date() + "-V" + version + ".zip");
        if (isInUse() && !Files.exists(file)) {
            LOG.info("Taking a backup before the upgrade: {}", file);
            take(file);
        }
    }

    /** Chooses by count and not by age, so that neither a standstill nor a wrong clock can leave none. */
    static Set<LocalDate> worthKeeping(Collection<LocalDate> days) {
        Set<LocalDate> kept = new HashSet<>();
        Map.<Integer, UnaryOperator<LocalDate>>of(
                        DAYS,
                        day -> day,
                        WEEKS,
                        day -> day.with(DayOfWeek.MONDAY),
                        MONTHS,
                        day -> day.withDayOfMonth(1))
                .forEach((count, period) -> days.stream()
                        .collect(toMap(period, identity(), BinaryOperator.<LocalDate>minBy(naturalOrder())))
                        .values()
                        .stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(count)
                        .forEach(kept::add));
        return kept;
    }

    /** Nodes that share the folder take turns, and the second finds the work done. */
    private void take(Path file) {
        try {
            LockFile.run(PrivateFiles.folder(settings.backupFolder()).resolve(".backup.lock"), () -> {
                for (Path killed : list(DRAFT).keySet()) {
                    Files.delete(killed);
                }
                if (!Files.exists(file)) {
                    backups.backUp(file, embedded.getIfAvailable());
                    thin();
                }
            });
        } catch (IOException e) {
            throw new RefusalException(Phrase.of("backup.failed", file.toString(), e.toString()), e);
        }
    }

    private void thin() throws IOException {
        Map<Path, LocalDate> daily = list(DAILY);
        Set<LocalDate> kept = worthKeeping(daily.values());
        List<Path> old = new ArrayList<>();
        daily.forEach((file, day) -> {
            if (!kept.contains(day) && !file.equals(todays())) {
                old.add(file);
            }
        });
        list(BEFORE_UPGRADE).forEach((file, day) -> {
            if (kept.stream().filter(day::isBefore).count() > DAYS + WEEKS) {
                old.add(file);
            }
        });
        for (Path file : old) {
            Files.delete(file);
        }
    }

    /** Returns the files whose names match, with the day in each name. All others are the operator's. */
    private Map<Path, LocalDate> list(Pattern name) throws IOException {
        try (Stream<Path> files = Files.list(PrivateFiles.folder(settings.backupFolder()))) {
            return files.filter(
                            file -> name.matcher(file.getFileName().toString()).matches())
                    .collect(toMap(
                            identity(),
                            file -> LocalDate.parse(
                                    name.matcher(file.getFileName().toString()).replaceFirst("$1"))));
        }
    }

    private Path todays() {
        return settings.backupFolder().resolve("kapcsolat-" + today.date() + ".zip");
    }
}
