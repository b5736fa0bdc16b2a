package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.delivery.SmsGateway;
import hu.kapcsolat.platform.problem.ProblemList;
import java.time.Clock;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Sends what is queued. Each channel has a worker of its own, so that a slow mail server does not hold up an SMS. */
@Component
public class MessageDispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(MessageDispatcher.class);
    private static final Duration SET_ASIDE_KEPT_FOR = Duration.ofDays(30);

    private final ChannelWorker mail;
    private final ChannelWorker sms;
    private final MessageQueueRepository queue;
    private final ConnectedChannels channels;
    private final Clock clock;

    MessageDispatcher(
            MailGateway mail,
            MailComposer composer,
            SmsGateway sms,
            MessageQueueRepository queue,
            MessageRouter router,
            ConnectedChannels channels,
            Clock clock,
            ProblemList problems) {
        this.mail = new ChannelWorker(new Carrier.ByMail(mail, composer), queue, clock, router, problems);
        this.sms = new ChannelWorker(new Carrier.BySms(sms, queue, clock), queue, clock, router, problems);
        this.channels = channels;
        this.queue = queue;
        this.clock = clock;
    }

    public void sendDue() {
        sendMail();
        sendSms();
    }

    public void sendMail() {
        if (channels.has(Channel.MAIL)) {
            mail.sendDue();
        }
    }

    public void sendSms() {
        if (channels.has(Channel.SMS)) {
            sms.sendDue();
        }
    }

    public void sweep() {
        int deleted = queue.deleteSetAsideQueuedBefore(clock.instant().minus(SET_ASIDE_KEPT_FOR));
        if (deleted > 0) {
            LOG.warn("Messages that were set aside and are now 30 days old have been deleted: {}.", deleted);
        }
    }
}
