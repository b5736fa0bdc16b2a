package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Chooses a message's address as it is sent, so that nothing goes to one that its customer has given up meanwhile. */
@Component
class MessageRouter {

    private static final Logger LOG = LoggerFactory.getLogger(MessageRouter.class);

    private final CustomerRepository customers;
    private final DestinationFinder destinations;
    private final MessageQueueRepository queue;
    private final SmsComposer sms;

    MessageRouter(
            CustomerRepository customers,
            DestinationFinder destinations,
            MessageQueueRepository queue,
            SmsComposer sms) {
        this.customers = customers;
        this.destinations = destinations;
        this.queue = queue;
        this.sms = sms;
    }

    /** Returns the address on the message's channel. If there is none, the message moves to the other channel, or is dropped. */
    Optional<String> route(QueuedMessage message) {
        String fixed = message.address();
        if (fixed != null
                && (message.channel() == Channel.MAIL || message.about().isEmpty())) {
            return Optional.of(fixed);
        }
        Optional<Destination> destination =
                customers.find(message.about().get(0)).flatMap(customer -> find(message, customer));
        if (destination.isEmpty()) {
            queue.delete(message.id());
            LOG.warn(
                    "Message {} to {} is dropped, because its address is no longer theirs.",
                    message.id(),
                    message.about());
            return Optional.empty();
        }
        Channel channel = destination.get().channel();
        if (channel != message.channel()) {
            queue.move(message.id(), channel, channel == Channel.MAIL ? message.body() : asSms(message));
            return Optional.empty();
        }
        return destination.map(Destination::address);
    }

    private Optional<Destination> find(QueuedMessage message, Customer customer) {
        String number = message.address();
        if (number != null) {
            return destinations.isTheirs(number, customer) ? Optional.of(Destination.sms(number)) : Optional.empty();
        }
        return destinations.on(message.channel(), customer).or(() -> destinations.of(customer));
    }

    private String asSms(QueuedMessage mail) {
        return sms.write(Phrase.text(mail.subject()), Phrase.text(mail.body()), mail.priority(), mail.language());
    }
}
