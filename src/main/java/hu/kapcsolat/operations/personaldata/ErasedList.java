package hu.kapcsolat.operations.personaldata;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The IDs that have been erased, kept beside the backups so that a restore brings none of them back. */
public record ErasedList(Path folder) {
    public Path file() {
        return folder.resolve("erased.txt");
    }

    public SortedSet<String> read() throws IOException {
        return Files.exists(file())
                ? Files.readAllLines(file()).stream()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.toCollection(TreeSet::new))
                : new TreeSet<>();
    }

    /** The list only grows, since a restored database knows fewer than it does. */
    public void add(Collection<String> ids) throws IOException {
        if (!ids.isEmpty()) {
            LockFile.run(PrivateFiles.folder(folder).resolve(".erased.lock"), () -> {
                SortedSet<String> all = read();
                if (all.addAll(ids)) {
                    PrivateFiles.write(file(), (String.join("\n", all) + "\n").getBytes(UTF_8));
                }
            });
        }
    }
}
