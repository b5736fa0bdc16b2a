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
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** Uploaded feeds are kept in the database, so that the node that imports them need not be the one that took them. */
@Component
class UploadService {
    private static final int PIECE = 1024 * 1024;

    private final UploadRepository repository;
    private final Today today;
    private final TransactionRunner transactions;

    UploadService(UploadRepository repository, Today today, TransactionRunner transactions) {
        this.repository = repository;
        this.today = today;
        this.transactions = transactions;
    }

    /** Returns the name that the browser gave, made safe to use as a file name. */
    static String nameOf(MultipartFile file) {
        String name = String.valueOf(file.getOriginalFilename())
                .replaceFirst(".*[/\\\\]", "")
                .replaceAll("[^A-Za-z0-9._-]|^\\.", "_");
        return name.substring(0, Math.min(name.length(), 200));
    }

    void store(String reference, List<MultipartFile> files) {
        transactions.run(() -> {
            repository.deleteUploadedBefore(today.date().minusDays(1));
            for (MultipartFile file : files) {
                try (InputStream content = file.getInputStream()) {
                    byte[] piece;
                    do {
                        piece = content.readNBytes(PIECE);
                        repository.add(reference, today.date(), new UploadRepository.Piece(nameOf(file), piece));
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
                work.accept(List.of(folder), progress.mapping(plain));
            } catch (RefusalException refusal) {
                throw new RefusalException(plain.apply(String.valueOf(refusal.getMessage())), refusal);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void delete(String reference) {
        repository.delete(reference);
    }

    private void write(String reference, Path folder) throws IOException {
        List<Long> pieces = repository.findPieceIds(reference);
        if (pieces.isEmpty()) {
            throw new RefusalException(
                    "These files have been imported already, or were uploaded before yesterday. Upload them again.");
        }
        for (long id : pieces) {
            UploadRepository.Piece piece = repository.getPiece(id);
            Files.write(
                    folder.resolve(piece.fileName()),
                    piece.content(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}
