package hu.kapcsolat.customer.mail;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import org.springframework.stereotype.Repository;

/** Queues many mails in one statement, without reading their IDs back as {@link QueuedMailRepository} would. */
@Repository
class MailBatchRepository {

    private final BatchWriter batches;

    MailBatchRepository(BatchWriter batches) {
        this.batches = batches;
    }

    void addAll(List<QueuedMail> mails) {
        batches.write(
                "INSERT INTO queued_mail (recipient, subject, body, tries, due_at) VALUES (?, ?, ?, ?, ?)",
                mails,
                mail -> row(mail.recipient(), mail.subject(), mail.body(), mail.tries(), mail.dueAt()));
    }
}
