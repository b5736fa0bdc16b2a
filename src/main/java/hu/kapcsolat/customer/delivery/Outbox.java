package hu.kapcsolat.customer.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.OldFiles;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Dates;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The folder that stands in for a mail server and an SMS centre: one {@code .eml} or {@code .sms} file a message. */
@Component
public class Outbox {
    private static final int DAYS_KEPT = 30;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss");
    private static final Pattern SMS = Pattern.compile("To: (.*)\nDate: (.*)\n\n((?s).*)\n");

    private final Path folder;
    private final Clock clock;

    public Outbox(Settings settings, Clock clock) {
        this.folder = settings.data().resolve("outbox");
        this.clock = clock;
    }

    /** A message in plain text. An SMS has an empty subject. */
    public record Letter(String recipient, String subject, String body, Instant sentAt) {}

    void putMail(long id, MimeMessage mail) throws IOException, MessagingException, DeliveryException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        mail.writeTo(content);
        put(id, "eml", content.toByteArray());
    }

    void putSms(long id, String number, String text) throws DeliveryException {
        put(
                id,
                "sms",
                ("To: " + number + "\nDate: " + clock.instant().truncatedTo(ChronoUnit.SECONDS) + "\n\n" + text + "\n")
                        .getBytes(UTF_8));
    }

    /** The files are dated by the real clock, whatever day stands in for today. */
    public void deleteOld() {
        try {
            OldFiles.delete(folder, file -> Dates.inBudapest(clock.instant()).minusDays(DAYS_KEPT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the latest messages, newest first. */
    public List<Letter> latest(int most) throws IOException {
        try (Stream<Path> files = Files.list(PrivateFiles.folder(folder))) {
            return files.filter(file -> file.toString().matches(".*\\.(eml|sms)"))
                    .sorted(Comparator.reverseOrder())
                    .limit(most)
                    .map(Outbox::read)
                    .toList();
        }
    }

    @Override
    public String toString() {
        return "the folder " + folder;
    }

    private void put(long id, String extension, byte[] content) throws DeliveryException {
        try {
            PrivateFiles.write(
                    folder.resolve(
                            String.format(Locale.ROOT, "%s-%09d.%s", STAMP.format(Columns.now(clock)), id, extension)),
                    content);
        } catch (IOException failure) {
            throw new DeliveryException(
                    DeliveryException.Fault.CHANNEL, "Cannot write to " + this + " (" + failure + ").");
        }
    }

    private static Letter read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            Matcher sms = SMS.matcher(file.toString().endsWith(".sms") ? Files.readString(file) : "");
            if (sms.matches()) {
                return new Letter(sms.group(1), "", sms.group(3), Instant.parse(sms.group(2)));
            }
            MimeMessage mail = new MimeMessage(null, content);
            Object text = mail.getContent() instanceof Multipart forms
                    ? forms.getBodyPart(0).getContent()
                    : mail.getContent();
            return new Letter(
                    mail.getHeader("To", ","),
                    mail.getSubject(),
                    text.toString(),
                    mail.getSentDate().toInstant());
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException("Cannot read " + file, e);
        }
    }
}
