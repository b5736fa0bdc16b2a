package hu.kapcsolat.notification;

import java.time.LocalDateTime;
import java.util.List;
import org.springframework.data.repository.CrudRepository;

interface MailQueue extends CrudRepository<QueuedMail, Long> {
    List<QueuedMail> findTop100ByDueAtLessThanEqualOrderByDueAtAscIdAsc(LocalDateTime time);
}
