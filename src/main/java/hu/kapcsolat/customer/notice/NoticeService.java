package hu.kapcsolat.customer.notice;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.customer.messaging.SmsNumberRule;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Tells customers of a change. A notice is sent by mail or SMS, shown among the overview's news, and kept as a receipt under its
 * reference.
 */
@Component
public class NoticeService {

    private static final int NEWS_DAYS = 30;
    private static final int MOST_NEWS = 5;

    private final NoticeRepository notices;
    private final Messenger messenger;
    private final Translator translator;
    private final Today today;
    private final Clock clock;

    NoticeService(NoticeRepository notices, Messenger messenger, Translator translator, Today today, Clock clock) {
        this.notices = notices;
        this.messenger = messenger;
        this.translator = translator;
        this.today = today;
        this.clock = clock;
    }

    /** A notice for some customers. {@code page} is where they can see the matter, or act on it. */
    public record Draft(List<Customer> customers, String reference, Phrase subject, Phrase text, String page) {}

    public void notifyEach(List<Draft> drafts) {
        messenger.send(record(today.date(), drafts));
    }

    public void notify(List<Customer> customers, String reference, Phrase subject, Phrase text, String page) {
        notifyOn(today.date(), customers, reference, subject, text, page);
    }

    public void notifyOn(
            LocalDate day, List<Customer> customers, String reference, Phrase subject, Phrase text, String page) {
        messenger.send(record(day, List.of(new Draft(customers, reference, subject, text, page))));
    }

    /** Also sends the notice by SMS to the numbers of these contracts, which must be those customers' own. */
    public void notifyWithSms(
            List<Customer> customers,
            List<Contract> contracts,
            String reference,
            Phrase subject,
            Phrase text,
            String page) {
        LocalDate day = today.date();
        List<Message> usual = record(day, List.of(new Draft(customers, reference, subject, text, page)));
        Stream<Message> toNumbers = usual.stream()
                .flatMap(message -> contracts.stream()
                        .filter(contract ->
                                contract.customerId().equals(message.to().id())
                                        && SmsNumberRule.isReachable(contract, day))
                        .map(contract -> message.via(Destination.sms(requireNonNull(contract.phoneNumber())))));
        messenger.send(Stream.concat(usual.stream(), toNumbers).toList());
    }

    /** Gives the household's recent notices, newest first. One that went to several of its IDs comes once. */
    public Query<List<Notice>> news(CustomerIds household) {
        return notices.findAfter(household, today.date().minusDays(NEWS_DAYS))
                .map(all -> all.stream().distinct().limit(MOST_NEWS).toList());
    }

    /** Returns the customer's latest notices, however old, newest first. */
    public List<Notice> latest(CustomerId customerId, int most) {
        return notices.findAfter(CustomerIds.of(customerId), LocalDate.EPOCH).get().stream()
                .limit(most)
                .toList();
    }

    Optional<Notice> find(CustomerIds household, String reference) {
        return References.isWellFormed(reference) ? notices.find(household, reference) : Optional.empty();
    }

    private List<Message> record(LocalDate day, List<Draft> drafts) {
        List<NoticeRepository.Row> rows = new ArrayList<>();
        List<Message> messages = new ArrayList<>();
        for (Draft draft : drafts) {
            BilingualText text = translator.inBothLanguages(draft.text());
            for (Customer customer : draft.customers()) {
                if (!customer.isErased()) {
                    rows.add(new NoticeRepository.Row(customer.id(), draft.reference(), text, draft.page()));
                    messages.add(Message.of(customer, draft.subject(), draft.text(), draft.page()));
                }
            }
        }
        notices.add(rows, day, clock.instant());
        return messages;
    }
}
