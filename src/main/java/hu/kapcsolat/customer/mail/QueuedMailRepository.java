package hu.kapcsolat.customer.mail;

import java.time.LocalDateTime;
import java.util.List;
import org.springframework.data.repository.CrudRepository;

interface QueuedMailRepository extends CrudRepository<QueuedMail, Long> {
    List<QueuedMail> findTop100ByDueAtLessThanEqualOrderByDueAtAscIdAsc(LocalDateTime time);
}
