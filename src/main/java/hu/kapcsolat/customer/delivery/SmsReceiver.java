package hu.kapcsolat.customer.delivery;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.AlertNotification;
import org.jsmpp.bean.DataSm;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.ProcessRequestException;
import org.jsmpp.session.DataSmResult;
import org.jsmpp.session.MessageReceiverListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Publishes what the SMS centre delivers, a long text once it is whole. If that fails, the centre is asked to deliver it
 * again later.
 */
@Component
public class SmsReceiver implements MessageReceiverListener {
    private static final Logger LOG = LoggerFactory.getLogger(SmsReceiver.class);
    /** A phone uses its references again, so a part whose others never came must not wait for ever. */
    private static final Duration PARTS_KEPT_FOR = Duration.ofHours(1);

    private final ApplicationEventPublisher events;
    private final SmsPartRepository parts;
    private final TransactionRunner transactions;
    private final Clock clock;

    SmsReceiver(
            ApplicationEventPublisher events, SmsPartRepository parts, TransactionRunner transactions, Clock clock) {
        this.events = events;
        this.parts = parts;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Override
    public void onAcceptDeliverSm(DeliverSm sms) throws ProcessRequestException {
        // A delivery receipt is not a person's message, and a name or a short number cannot be answered.
        Optional<String> number = sms.isDefaultMessageType() ? senderOf(sms) : Optional.empty();
        if (number.isEmpty()) {
            return;
        }
        try {
            receive(number.get(), SmsPart.of(sms), sms.getDataCoding());
        } catch (RuntimeException failure) {
            LOG.warn(
                    "An SMS could not be answered, and is left with the SMS centre: {}",
                    failure.getClass().getSimpleName());
            throw new ProcessRequestException("Try later", SMPPConstant.STAT_ESME_RX_T_APPN, failure);
        }
    }

    @Override
    public void onAcceptAlertNotification(AlertNotification alert) {}

    @Override
    public DataSmResult onAcceptDataSm(DataSm data, org.jsmpp.session.Session session) throws ProcessRequestException {
        throw new ProcessRequestException("Only deliver_sm is read", SMPPConstant.STAT_ESME_RINVCMDID);
    }

    public void sweep() {
        parts.deleteReceivedBefore(clock.instant().minus(PARTS_KEPT_FOR));
    }

    private void receive(String number, SmsPart part, byte dataCoding) {
        Consumer<byte[]> publish =
                text -> events.publishEvent(new SmsReceivedEvent(number, SmsText.decode(text, dataCoding)));
        if (part.total() <= 1) {
            publish.accept(part.content());
        } else {
            parts.put(number, part, clock.instant());
            transactions.run(() -> parts.takeWhole(number, part).ifPresent(publish));
        }
    }

    private static Optional<String> senderOf(DeliverSm sms) {
        String address = requireNonNullElse(sms.getSourceAddr(), "");
        boolean international = sms.getSourceAddrTon() == TypeOfNumber.INTERNATIONAL.value();
        // No country code starts with 0, so "06" is national whatever the gateway calls it.
        return PhoneNumbers.canonical(
                international && !address.startsWith("06") ? address.replaceFirst("^(\\+|00)?", "+") : address);
    }
}
