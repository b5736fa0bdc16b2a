package hu.kapcsolat.platform;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner can read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static Path folder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        return folder;
    }

    /** Writes the file whole or not at all. A temporary file is private from the moment it is made. */
    public static void write(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(folderOf(file), ".draft", "");
        try {
            Files.write(draft, content, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns the random secret in the file, which is made on first use. Processes that start together get the same. */
    public static String secret(Path file) throws IOException {
        if (!Files.exists(file)) {
            LockFile.run(folderOf(file).resolve(file.getFileName() + ".lock"), () -> {
                if (!Files.exists(file)) {
                    write(file, Tokens.random(32).getBytes(US_ASCII));
                }
            });
        }
        return Files.readString(file).strip();
    }

    private static Path folderOf(Path file) throws IOException {
        return folder(requireNonNull(file.toAbsolutePath().getParent()));
    }
}
