package hu.kapcsolat.feed.upload;

import static java.util.Comparator.comparing;

import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.reading.FeedFileFinder;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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

    /** Gives the work the files in a private folder, in the order that a folder's would have. */
    void withFiles(String reference, Consumer<FeedFiles> work) {
        try {
            Path folder = Files.createTempDirectory("kapcsolat-upload");
            try {
                work.accept(new FeedFiles(
                        folder,
                        write(reference, folder).stream()
                                .sorted(comparing(FeedFileFinder::stem))
                                .map(Path::of)
                                .toList(),
                        null));
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean exists(String reference) {
        return !repository.findPieceIds(reference).isEmpty();
    }

    void delete(String reference) {
        repository.delete(reference);
    }

    /** Returns the files' names. */
    private Set<String> write(String reference, Path folder) throws IOException {
        List<Long> pieces = repository.findPieceIds(reference);
        if (pieces.isEmpty()) {
            throw new RefusalException(Phrase.of("admin.feeds.gone"));
        }
        Set<String> names = new HashSet<>();
        for (long id : pieces) {
            UploadRepository.Piece piece = repository.getPiece(id);
            Files.write(
                    folder.resolve(piece.fileName()),
                    piece.content(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            names.add(piece.fileName());
        }
        return names;
    }
}
