package hu.kapcsolat.servicedesk.announcement;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

@Component
public class AnnouncementService {
    private final AnnouncementRepository repository;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final Messenger messenger;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    AnnouncementService(
            AnnouncementRepository repository,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            Messenger messenger,
            AuditTrail audit,
            TransactionRunner transactions) {
        this.repository = repository;
        this.customers = customers;
        this.portfolios = portfolios;
        this.messenger = messenger;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** Gives those that concern the household and whose day has not passed. */
    public Query<List<Announcement>> currentFor(Portfolio household, LocalDate today) {
        return repository
                .findFrom(today)
                .map(all -> all.stream()
                        .filter(one -> household.contracts().stream().anyMatch(one::concerns))
                        .toList());
    }

    /**
     * Returns the day on which a change of the service's terms was last announced, if that was on or after the given
     * day.
     */
    public Optional<LocalDate> lastChangeOfTerms(ServiceType service, LocalDate since) {
        return repository.findFrom(since).get().stream()
                .filter(one ->
                        one.type() == AnnouncementType.TERMS && (one.service() == null || one.service() == service))
                .map(Announcement::announcedOn)
                .filter(day -> !day.isBefore(since))
                .max(naturalOrder());
    }

    /** Returns why it cannot be announced, if it cannot. Maintenance may take one day of a calendar month. */
    Optional<Phrase> objection(Announcement draft) {
        LocalDate earliest = draft.announcedOn().plusDays(draft.type().noticeDays);
        if (draft.effectiveOn().isBefore(earliest)) {
            return Optional.of(Phrase.of("announcement.error.notice", draft.type().noticeDays, earliest));
        }
        YearMonth month = YearMonth.from(draft.effectiveOn());
        return repository.findFrom(month.atDay(1)).get().stream()
                .filter(other -> draft.type() == AnnouncementType.MAINTENANCE
                        && other.type() == draft.type()
                        && other.sharesAudienceWith(draft)
                        && YearMonth.from(other.effectiveOn()).equals(month)
                        && !other.effectiveOn().equals(draft.effectiveOn()))
                .findFirst()
                .map(other -> Phrase.of("announcement.error.second-day", other.effectiveOn()));
    }

    public void publish(Announcement announcement) {
        repository.add(announcement);
        audit.record(AuditAction.ADMINISTERED, null, "announced " + announcement.reference());
    }

    void withdraw(String reference) {
        if (repository.withdraw(reference)) {
            audit.record(AuditAction.ADMINISTERED, null, "withdrew " + reference);
        }
    }

    /** Each chunk of customers commits with the position, so nodes share the work and nobody is told twice. */
    public void sendDue() {
        boolean more = true;
        while (more) {
            more = transactions.bulk(
                    () -> repository.lockUnfinished().map(this::sendChunk).isPresent());
        }
    }

    private int sendChunk(AnnouncementRepository.Sending sending) {
        Announcement announcement = sending.announcement();
        CustomerIds chunk = customers.chunkAfter(sending.sentThrough());
        Predicate<CustomerId> inReach =
                id -> sending.stopAfter() == null || id.value().compareTo(sending.stopAfter()) <= 0;
        if (chunk.isEmpty() || !inReach.test(chunk.first())) {
            repository.advance(announcement.reference(), null, 0);
            return 0;
        }
        Portfolio portfolio = portfolios.of(customers.withGroups(chunk));
        Phrase subject = announcement.withdrawn()
                ? Phrase.of("announcement.withdrawn.subject", announcement.heading())
                : announcement.heading();
        Phrase text = announcement.withdrawn()
                ? Phrase.of("announcement.withdrawn", announcement.heading())
                : Phrase.of("announcement.message", announcement.heading(), announcement.body());
        List<Message> messages = chunk.stream()
                .filter(id ->
                        inReach.test(id) && portfolio.contractsOf(id).stream().anyMatch(announcement::concerns))
                .map(id -> Message.of(portfolio.customer(id), subject, text, announcement.page()))
                .toList();
        messenger.send(messages);
        repository.advance(announcement.reference(), chunk.last(), announcement.withdrawn() ? 0 : messages.size());
        return messages.size();
    }
}
