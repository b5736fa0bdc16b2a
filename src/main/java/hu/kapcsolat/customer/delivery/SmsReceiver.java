package hu.kapcsolat.customer.delivery;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import java.util.Optional;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.AlertNotification;
import org.jsmpp.bean.DataSm;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.ProcessRequestException;
import org.jsmpp.session.DataSmResult;
import org.jsmpp.session.MessageReceiverListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;

/** Publishes what the SMS centre delivers. If that fails, the centre is asked to deliver it again later. */
final class SmsReceiver implements MessageReceiverListener {
    private static final Logger LOG = LoggerFactory.getLogger(SmsReceiver.class);
    private final ApplicationEventPublisher events;

    SmsReceiver(ApplicationEventPublisher events) {
        this.events = events;
    }

    @Override
    public void onAcceptDeliverSm(DeliverSm sms) throws ProcessRequestException {
        // A delivery receipt is not a person's message, and a name or a short number cannot be answered.
        Optional<String> number = sms.isDefaultMessageType() ? senderOf(sms) : Optional.empty();
        if (number.isEmpty()) {
            return;
        }
        OptionalParameter.Message_payload payload = sms.getOptionalParameter(OptionalParameter.Message_payload.class);
        byte[] content = payload != null ? payload.getValue() : requireNonNullElse(sms.getShortMessage(), new byte[0]);
        try {
            events.publishEvent(
                    new SmsReceivedEvent(number.get(), SmsText.decode(content, sms.getDataCoding(), sms.isUdhi())));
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

    private static Optional<String> senderOf(DeliverSm sms) {
        String address = requireNonNullElse(sms.getSourceAddr(), "");
        boolean international = sms.getSourceAddrTon() == TypeOfNumber.INTERNATIONAL.value();
        // No country code starts with 0, so "06" is national whatever the gateway calls it.
        return PhoneNumbers.canonical(
                international && !address.startsWith("06") ? address.replaceFirst("^(\\+|00)?", "+") : address);
    }
}
