package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Queues mail and SMS in the caller's transaction, so that a message goes out if and only if the change commits. */
@Component
public class Messenger {
    public static final Duration CODE_LIFETIME = Duration.ofMinutes(10);
    private static final int MOST_IDS = 20;

    private final MessageQueueRepository queue;
    private final MessagePreferenceRepository preferences;
    private final DestinationFinder destinations;
    private final Translator translator;
    private final SmsComposer sms;
    private final Clock clock;

    Messenger(
            MessageQueueRepository queue,
            MessagePreferenceRepository preferences,
            DestinationFinder destinations,
            Translator translator,
            SmsComposer sms,
            Clock clock) {
        this.queue = queue;
        this.preferences = preferences;
        this.destinations = destinations;
        this.translator = translator;
        this.sms = sms;
        this.clock = clock;
    }

    /** A code goes before all else, at any hour, in the language of the request. */
    public void sendCode(Message code) {
        enqueue(List.of(code), Priority.CODE, id -> LocaleContextHolder.getLocale());
    }

    /** Confirms what the customer has just done, in the language of their request. */
    public void reply(Customer customer, Phrase text, String page) {
        reply(Message.of(customer, text, page));
    }

    public void reply(Message message) {
        enqueue(List.of(message), Priority.REPLY, id -> LocaleContextHolder.getLocale());
    }

    /** Answers an SMS from the number. */
    public void answer(String number, Phrase text, Locale language) {
        queue.addAll(List.of(new QueuedMessage(
                0,
                Channel.SMS,
                number,
                Priority.ANSWER,
                List.of(),
                language,
                "",
                sms.write(text, text, Priority.ANSWER, language),
                null,
                clock.instant(),
                QueuedMessage.Attempts.NONE)));
    }

    /** Mails somebody on the operator's side, in both languages. */
    public void alert(String address, Phrase subject, Phrase text, @Nullable String page) {
        BilingualText body = translator.inBothLanguages(text);
        queue.addAll(List.of(new QueuedMessage(
                0,
                Channel.MAIL,
                address,
                Priority.REPLY,
                List.of(),
                Locale.ENGLISH,
                Translator.inEnglish(subject),
                body.en() + "\n\n" + body.hu(),
                page,
                clock.instant(),
                QueuedMessage.Attempts.NONE)));
    }

    /** Sends each message in its customer's language. IDs that share a destination get the same text once. */
    public void send(List<Message> messages) {
        enqueueInOwnLanguages(messages, Priority.NOTICE);
    }

    /** Sends reminders, which go last and say how to stop them. The caller has left out those who want none. */
    public void remind(List<Message> messages) {
        enqueueInOwnLanguages(messages, Priority.REMINDER);
    }

    private void enqueueInOwnLanguages(List<Message> messages, Priority priority) {
        if (!messages.isEmpty()) {
            enqueue(
                    messages,
                    priority,
                    preferences
                            .of(messages.stream()
                                    .map(message -> message.to().id())
                                    .collect(toCustomerIds()))
                            .andThen(MessagePreference::language));
        }
    }

    private void enqueue(List<Message> messages, Priority priority, Function<CustomerId, Locale> languageOf) {
        Map<CustomerId, Destination> usual = destinations.of(messages.stream()
                .filter(message -> message.address() == null)
                .map(Message::to)
                .toList());
        Map<List<Object>, Message> distinct = new LinkedHashMap<>();
        for (Message message : messages) {
            Destination destination = message.address() == null
                    ? usual.get(message.to().id())
                    : new Destination(requireNonNull(message.channel()), message.address());
            if (destination != null) {
                distinct.merge(
                        List.of(destination, message.text()),
                        message.by(requireNonNullElse(message.channel(), destination.channel())),
                        (first, next) -> first.alsoAbout(next.about()));
            }
        }
        queue.addAll(distinct.values().stream()
                .map(message ->
                        inWords(message, priority, languageOf.apply(message.to().id())))
                .toList());
    }

    private QueuedMessage inWords(Message message, Priority priority, Locale language) {
        Channel channel = requireNonNull(message.channel());
        String body = channel == Channel.SMS
                ? sms.write(message.subject(), message.text(), priority, language)
                : translator.getMessage(
                        Phrase.of("mail.letter", message.to().name().replaceAll("\\s+", " "), message.text()),
                        language);
        List<CustomerId> about = Stream.concat(Stream.of(message.to().id()), message.about().stream())
                .distinct()
                .limit(MOST_IDS)
                .toList();
        return new QueuedMessage(
                0,
                channel,
                message.address(),
                priority,
                about,
                language,
                translator.getMessage(message.subject(), language),
                body,
                message.page(),
                clock.instant(),
                QueuedMessage.Attempts.NONE);
    }
}
