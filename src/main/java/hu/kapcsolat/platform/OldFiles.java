package hu.kapcsolat.platform;

import hu.kapcsolat.platform.time.Dates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

public final class OldFiles {
    private OldFiles() {}

    /** Deletes each of the folder's files and folders that was last changed before its day. */
    public static void delete(Path folder, Function<Path, LocalDate> firstDayKept) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                for (Path entry : entries.toList()) {
                    // Whoever collects them may take one away meanwhile, and it then counts as old.
                    if (Dates.inBudapest(Instant.ofEpochMilli(entry.toFile().lastModified()))
                            .isBefore(firstDayKept.apply(entry))) {
                        FileSystemUtils.deleteRecursively(entry);
                    }
                }
            }
        }
    }
}
