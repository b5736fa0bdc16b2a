package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.DeliveryException;
import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.delivery.SmsGateway;
import hu.kapcsolat.customer.delivery.SmsText;
import java.time.Clock;

/** Takes queued messages to one channel's gateway. */
interface Carrier {
    Channel channel();

    /** Makes sure that the server is there, before a message is claimed for it. */
    void connect() throws DeliveryException;

    void send(QueuedMessage message, String address) throws DeliveryException;

    /** Is called at every turn, for a link that must be up although nothing is due. */
    default void stayConnected() throws DeliveryException {}

    /** Is called when nothing more is due. */
    default void rest() {}

    record ByMail(MailGateway gateway, MailComposer composer) implements Carrier {
        @Override
        public Channel channel() {
            return Channel.MAIL;
        }

        @Override
        public void connect() throws DeliveryException {
            gateway.connect();
        }

        @Override
        public void send(QueuedMessage mail, String address) throws DeliveryException {
            gateway.send(mail.id(), address, composer.compose(mail, address));
        }

        @Override
        public void rest() {
            gateway.disconnect();
        }
    }

    record BySms(SmsGateway gateway, MessageQueueRepository queue, Clock clock) implements Carrier {
        @Override
        public Channel channel() {
            return Channel.SMS;
        }

        @Override
        public void stayConnected() throws DeliveryException {
            gateway.connect();
        }

        @Override
        public void connect() throws DeliveryException {
            gateway.connect();
        }

        @Override
        public void send(QueuedMessage sms, String number) throws DeliveryException {
            gateway.send(
                    sms.id(),
                    number,
                    new SmsText(sms.body()),
                    sms.validityAt(clock.instant()).orElse(null),
                    sms.attempts().partsSent(),
                    parts -> queue.setPartsSent(sms.id(), parts));
        }
    }
}
