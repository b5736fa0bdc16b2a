package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.AuditRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What has happened to a customer, newest first: who did what, and what the customer was told. */
@Component
class CustomerTimeline {
    private static final int MOST = 30;

    private final AuditRepository events;
    private final NoticeService notices;

    CustomerTimeline(AuditRepository events, NoticeService notices) {
        this.events = events;
        this.notices = notices;
    }

    record Entry(Instant time, Phrase what, Phrase who) {}

    List<Entry> of(CustomerId customerId) {
        Stream<Entry> done = events.findLatestExcept(customerId, SignInAuditActions.LOOKED_UP, MOST).stream()
                .map(event -> new Entry(
                        event.time(), Phrase.of("event." + event.action().code()), event.actorInWords()));
        Stream<Entry> told = notices.latest(customerId, MOST).stream()
                .map(notice -> new Entry(notice.recordedAt(), notice.text(), Phrase.of("customer.told")));
        return Stream.concat(told, done)
                .sorted(comparing(Entry::time).reversed())
                .limit(MOST)
                .toList();
    }
}
