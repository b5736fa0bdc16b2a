package hu.kapcsolat.customer.mail;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.relational.core.mapping.Table;

/** A mail on its way. Raising {@code tries} claims it, so only one node sends it. */
@Table("queued_mail")
record QueuedMail(
        @Id @Nullable Long id,
        String recipient,
        String subject,
        String body,
        @Version int tries,
        LocalDateTime dueAt) {

    QueuedMail postponedTo(LocalDateTime time) {
        return new QueuedMail(id, recipient, subject, body, tries, time);
    }
}
