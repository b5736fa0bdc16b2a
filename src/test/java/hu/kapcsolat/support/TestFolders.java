package hu.kapcsolat.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Scratch folders under {@code target}. */
public final class TestFolders {
    private TestFolders() {}

    public static Path fresh(String name) {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), name + "-")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path example(String path) {
        return Path.of("src/test/resources/examples", path).toAbsolutePath();
    }
}
