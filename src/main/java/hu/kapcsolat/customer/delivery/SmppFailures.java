package hu.kapcsolat.customer.delivery;

import java.io.IOException;
import java.util.Locale;
import javax.net.ssl.SSLException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.extra.NegativeResponseException;
import org.springframework.core.NestedExceptionUtils;

/** Says what an SMS centre's refusal means. The statuses are those of SMPP 3.4, section 5.1.3. */
final class SmppFailures {
    private SmppFailures() {}

    static DeliveryException ofBind(SmppUrl url, IOException failure) {
        String why;
        if (failure.getCause() instanceof NegativeResponseException refusal) {
            why = "refuses the portal (" + named(refusal.getCommandStatus())
                    + "). Check the system ID and the password in KAPCSOLAT_SMS_URL, and that the account may bind as a transceiver.";
        } else if (failure instanceof SSLException) {
            why = "cannot be reached over TLS (" + failure.getMessage()
                    + "). Check its certificate, or use smpp:// for a plain port.";
        } else {
            why = "cannot be reached (" + NestedExceptionUtils.getMostSpecificCause(failure)
                    + "). Check the host and the port in KAPCSOLAT_SMS_URL.";
        }
        return new DeliveryException(DeliveryException.Fault.CHANNEL, "The SMS centre at " + url + " " + why);
    }

    static DeliveryException ofSubmit(int status) {
        return switch (status) {
            case SMPPConstant.STAT_ESME_RTHROTTLED ->
                failure(DeliveryException.Fault.THROTTLED, status, "asks for fewer messages a second.");
            case SMPPConstant.STAT_ESME_RINVDSTADR ->
                failure(DeliveryException.Fault.RECIPIENT, status, "knows no such number.");
            case SMPPConstant.STAT_ESME_RINVSRCADR,
                    SMPPConstant.STAT_ESME_RINVSRCTON,
                    SMPPConstant.STAT_ESME_RINVSRCNPI ->
                failure(
                        DeliveryException.Fault.CHANNEL,
                        status,
                        "refuses the sender. Set from= in KAPCSOLAT_SMS_URL to one that it allows.");
            case SMPPConstant.STAT_ESME_RMSGQFUL, SMPPConstant.STAT_ESME_RINVBNDSTS ->
                failure(DeliveryException.Fault.CHANNEL, status, "takes no messages just now.");
            case SMPPConstant.STAT_ESME_RSYSERR, SMPPConstant.STAT_ESME_RSUBMITFAIL, SMPPConstant.STAT_ESME_RX_T_APPN ->
                failure(DeliveryException.Fault.DEFERRED, status, "cannot take the message just now.");
            case SMPPConstant.STAT_ESME_RINVMSGLEN,
                    SMPPConstant.STAT_ESME_RINVESMCLASS,
                    SMPPConstant.STAT_ESME_RINVDSTTON,
                    SMPPConstant.STAT_ESME_RINVDSTNPI,
                    SMPPConstant.STAT_ESME_RINVEXPIRY,
                    SMPPConstant.STAT_ESME_RINVDCS,
                    SMPPConstant.STAT_ESME_RX_P_APPN,
                    SMPPConstant.STAT_ESME_RX_R_APPN ->
                failure(DeliveryException.Fault.REFUSED, status, "refuses the message.");
            // The rest are about the account or the link, and so are most vendors' own, such as for used-up credit.
            default ->
                failure(
                        DeliveryException.Fault.CHANNEL,
                        status,
                        "refuses the portal's messages. Ask it about the account.");
        };
    }

    private static DeliveryException failure(DeliveryException.Fault fault, int status, String what) {
        return new DeliveryException(fault, "The SMS centre (" + named(status) + ") " + what);
    }

    private static String named(int status) {
        return String.format(Locale.ROOT, "status 0x%02X", status);
    }
}
