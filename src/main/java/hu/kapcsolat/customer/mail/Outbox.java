package hu.kapcsolat.customer.mail;

import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.settings.Settings;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The folder that stands in for an SMTP server: one {@code .eml} file a mail. */
@Component
public class Outbox {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss");

    private final Path folder;
    private final Clock clock;

    Outbox(Settings settings, Clock clock) {
        this.folder = settings.data().resolve("outbox");
        this.clock = clock;
    }

    public record Letter(String recipient, String subject, String body, Instant sentAt) {}

    void put(long number, MimeMessage mail) throws IOException, MessagingException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        mail.writeTo(content);
        String name = String.format(Locale.ROOT, "%s-%09d.eml", STAMP.format(Columns.now(clock)), number);
        PrivateFiles.write(folder.resolve(name), content.toByteArray());
    }

    /** Returns the latest mails, newest first. */
    public List<Letter> latest(int most) throws IOException {
        try (Stream<Path> files = Files.list(PrivateFiles.folder(folder))) {
            return files.filter(file -> file.toString().endsWith(".eml"))
                    .sorted(Comparator.reverseOrder())
                    .limit(most)
                    .map(Outbox::read)
                    .toList();
        }
    }

    private static Letter read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            MimeMessage mail = new MimeMessage(null, content);
            return new Letter(
                    mail.getHeader("To", ","),
                    mail.getSubject(),
                    mail.getContent().toString(),
                    mail.getSentDate().toInstant());
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException("Cannot read " + file, e);
        }
    }
}
