package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.DeliveryException;
import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.delivery.SmsGateway;
import hu.kapcsolat.customer.delivery.SmsText;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;

/** Sends one message past the queue, so that the operator sees at once whether the settings work. */
@Component
public class TestMessageService {
    private final MailGateway mail;
    private final MailComposer composer;
    private final SmsGateway sms;
    private final Translator translator;
    private final Clock clock;
    private final ConnectedChannels channels;

    TestMessageService(
            MailGateway mail,
            MailComposer composer,
            SmsGateway sms,
            Translator translator,
            Clock clock,
            ConnectedChannels channels) {
        this.mail = mail;
        this.composer = composer;
        this.sms = sms;
        this.translator = translator;
        this.clock = clock;
        this.channels = channels;
    }

    /** Returns where the message went, or refuses with the cause and its remedy. */
    public String send(Destination to) {
        channels.problemOf(to.channel()).ifPresent(problem -> {
            throw new RefusalException("Nothing was sent. " + Translator.inEnglish(problem));
        });
        BilingualText text = translator.inBothLanguages(Phrase.of("mail.test"));
        String both = text.hu() + "\n\n" + text.en();
        long id = clock.millis() % 1_000_000_000;
        try {
            if (to.channel() == Channel.SMS) {
                sms.send(id, to.address(), new SmsText(both), null, 0, parts -> {});
                return sms.describe();
            }
            mail.send(
                    id,
                    to.address(),
                    composer.compose(
                            new QueuedMessage(
                                    id,
                                    to.channel(),
                                    to.address(),
                                    Priority.NOTICE,
                                    List.of(),
                                    Translator.HUNGARIAN,
                                    translator.getMessage(Phrase.of("mail.test.subject"), Translator.HUNGARIAN),
                                    both,
                                    "/",
                                    clock.instant(),
                                    QueuedMessage.Attempts.NONE),
                            to.address()));
            return mail.describe();
        } catch (DeliveryException failure) {
            throw new RefusalException("Nothing was sent. " + failure.getMessage(), failure);
        }
    }
}
