package hu.kapcsolat.operations.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The layout of {@code KAPCSOLAT_EXCHANGE}. */
record ExchangeFolder(Path root) {
    /** What is made in a folder gets its group, which is how billing can read the exports. */
    private static final int SHARED = 02770;

    private static final int OWN = 02700;

    Path in() {
        return root.resolve("in");
    }

    Path done() {
        return root.resolve("done");
    }

    Path failed() {
        return root.resolve("failed");
    }

    Path out() {
        return root.resolve("out");
    }

    /** Holds what billing has been given so far. It is here and not in the database, so that a restore gives nothing twice. */
    Path sent() {
        return root.resolve(".sent");
    }

    void create() throws IOException {
        for (Path folder : List.of(root, in(), done(), failed(), out(), sent())) {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                setMode(folder, folder.equals(sent()) ? OWN : SHARED);
            }
        }
    }

    static void setMode(Path path, int mode) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            Files.setAttribute(path, "unix:mode", mode);
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
