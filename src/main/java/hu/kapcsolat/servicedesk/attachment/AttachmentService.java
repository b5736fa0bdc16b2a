package hu.kapcsolat.servicedesk.attachment;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.FileFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/**
 * Checks and keeps a request's files. Callers decide who may see the request, and hold its customer's lock to add one.
 */
@Component
public class AttachmentService {
    private static final int MOST_MEGABYTES = 10;
    private static final int MOST_FILES = 10;
    private static final int LONGEST_STEM = 100;
    private static final String FIELD = "file";

    private final AttachmentRepository repository;

    AttachmentService(AttachmentRepository repository) {
        this.repository = repository;
    }

    public List<Attachment> of(String reference) {
        return repository.findAll(reference);
    }

    public Attachment get(String reference, long id) {
        return of(reference).stream()
                .filter(attachment -> attachment.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public byte[] contentOf(Attachment attachment) {
        return repository.contentOf(attachment.id());
    }

    /**
     * Returns the name that the file is stored under. It is empty if the file is refused, or is on the request already.
     */
    public Optional<String> add(String reference, @Nullable MultipartFile file, FormErrors errors) {
        if (file == null || file.isEmpty()) {
            return refused(errors, Phrase.of("attachment.error.none"));
        }
        if (file.getSize() > MOST_MEGABYTES * 1024L * 1024) {
            return refused(errors, Phrase.of("attachment.error.large", MOST_MEGABYTES));
        }
        byte[] content = read(file);
        Optional<FileFormat> format = FileFormat.of(content);
        if (format.isEmpty()) {
            return refused(errors, Phrase.of("attachment.error.format"));
        }
        String digest = org.springframework.security.core.token.Sha512DigestUtils.shaHex(content)
                .substring(0, 64);
        if (repository.exists(reference, digest)) {
            return Optional.empty();
        }
        if (of(reference).size() >= MOST_FILES) {
            return refused(errors, Phrase.of("attachment.error.many", MOST_FILES));
        }
        String name = stemOf(requireNonNullElse(file.getOriginalFilename(), "")) + "." + Names.code(format.get());
        repository.add(reference, name, format.get(), digest, content);
        return Optional.of(name);
    }

    /** Keeps the letters and digits of the name, without its folders and its ending. */
    private static String stemOf(String sent) {
        String stem = sent.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{M}\\d _()-]+", "_")
                .strip();
        return stem.isEmpty()
                ? "_"
                : stem.substring(
                        0, stem.offsetByCodePoints(0, Math.min(LONGEST_STEM, stem.codePointCount(0, stem.length()))));
    }

    private static byte[] read(MultipartFile file) {
        try {
            return file.getBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> refused(FormErrors errors, Phrase why) {
        errors.reject(FIELD, why);
        return Optional.empty();
    }
}
