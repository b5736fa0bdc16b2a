package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.DeliveryException;
import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.delivery.SmsGateway;
import hu.kapcsolat.customer.delivery.SmsText;

/** Takes queued messages to one channel's gateway. */
interface Carrier {
    Channel channel();

    /** Makes sure that the server is there, before a message is claimed for it. */
    void connect() throws DeliveryException;

    void send(QueuedMessage message) throws DeliveryException;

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
        public void send(QueuedMessage mail) throws DeliveryException {
            gateway.send(mail.id(), mail.to().address(), composer.compose(mail));
        }

        @Override
        public void rest() {
            gateway.disconnect();
        }
    }

    record BySms(SmsGateway gateway, MessageQueueRepository queue) implements Carrier {
        @Override
        public Channel channel() {
            return Channel.SMS;
        }

        @Override
        public void connect() throws DeliveryException {
            gateway.connect();
        }

        @Override
        public void send(QueuedMessage sms) throws DeliveryException {
            gateway.send(
                    sms.id(),
                    sms.to().address(),
                    new SmsText(sms.body()),
                    sms.attempts().partsSent(),
                    parts -> queue.setPartsSent(sms.id(), parts));
        }
    }
}
