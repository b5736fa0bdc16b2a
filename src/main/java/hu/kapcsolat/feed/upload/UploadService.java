package hu.kapcsolat.feed.upload;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** Uploaded feeds are kept in the database, so that the node that imports them need not be the one that took them. */
@Repository
class UploadService {
    private static final int PIECE = 1024 * 1024;

    private final JdbcClient jdbc;
    private final Today today;
    private final TransactionRunner transactions;

    UploadService(JdbcClient jdbc, Today today, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.today = today;
        this.transactions = transactions;
    }

    /** A browser's name for a file, made safe to be one. */
    static String nameOf(MultipartFile file) {
        String name = String.valueOf(file.getOriginalFilename())
                .replaceFirst(".*[/\\\\]", "")
                .replaceAll("[^A-Za-z0-9._-]|^\\.", "_");
        return name.substring(0, Math.min(name.length(), 200));
    }

    void keep(String reference, List<MultipartFile> files) {
        transactions.run(() -> {
            jdbc.sql("DELETE FROM upload_piece WHERE uploaded_on < ?")
                    .param(today.date().minusDays(1))
                    .update();
            for (MultipartFile file : files) {
                try (InputStream content = file.getInputStream()) {
                    byte[] piece;
                    do {
                        piece = content.readNBytes(PIECE);
                        jdbc.sql("INSERT INTO upload_piece VALUES (NULL, ?, ?, ?, ?)")
                                .params(reference, nameOf(file), today.date(), piece)
                                .update();
                    } while (piece.length == PIECE);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }

    /** Gives the work the files in a private folder. What it reports names them as they were uploaded. */
    void withFiles(String reference, Progress progress, BiConsumer<List<Path>, Progress> work) {
        try {
            Path folder = Files.createTempDirectory("kapcsolat-upload");
            UnaryOperator<String> plain = line -> line.replace(folder + File.separator, "");
            try {
                write(reference, folder);
                work.accept(List.of(folder), progress.through(plain));
            } catch (RefusalException refusal) {
                throw new RefusalException(plain.apply(String.valueOf(refusal.getMessage())), refusal);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void drop(String reference) {
        jdbc.sql("DELETE FROM upload_piece WHERE reference = ?")
                .param(reference)
                .update();
    }

    private void write(String reference, Path folder) throws IOException {
        List<Long> pieces = jdbc.sql("SELECT id FROM upload_piece WHERE reference = ? ORDER BY id")
                .param(reference)
                .query((row, n) -> row.getLong(1))
                .list();
        if (pieces.isEmpty()) {
            throw new RefusalException(
                    "These files have been imported already, or were uploaded before yesterday. Upload them again.");
        }
        for (long id : pieces) {
            Map.Entry<String, byte[]> piece = jdbc.sql("SELECT file_name, content FROM upload_piece WHERE id = ?")
                    .param(id)
                    .query((row, n) -> Map.entry(row.getString(1), row.getBytes(2)))
                    .single();
            Files.write(
                    folder.resolve(piece.getKey()),
                    piece.getValue(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}
