package hu.kapcsolat.customer.delivery;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jsmpp.GenericNackResponseException;
import org.jsmpp.InvalidResponseException;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.ESMClass;
import org.jsmpp.bean.InterfaceVersion;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.RawDataCoding;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.NegativeResponseException;
import org.jsmpp.extra.ResponseTimeoutException;
import org.jsmpp.session.BindParameter;
import org.jsmpp.session.SMPPSession;
import org.jsmpp.session.connection.socket.SocketConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The link to the SMS centre, over SMPP 3.4. It stays bound, so that subscribers' own messages arrive too. */
@Component
public class SmsGateway {
    private static final Logger LOG = LoggerFactory.getLogger(SmsGateway.class);
    private static final int TIMEOUT_MILLIS = 10_000;

    /** An idle link is tested this often, so that a dead one is noticed. */
    private static final int KEEP_ALIVE_MILLIS = 30_000;

    private static final int HAS_HEADER = 0x40;

    private final @Nullable SmppUrl url;
    private final Outbox outbox;
    private final SmsReceiver receiver;
    private @Nullable SMPPSession session;

    public SmsGateway(@Value("${" + SmppUrl.PROPERTY + ":}") String url, Outbox outbox, SmsReceiver receiver) {
        this.url = url.isBlank() ? null : SmppUrl.parse(url);
        this.outbox = outbox;
        this.receiver = receiver;
    }

    /** Returns where messages go, for the operator. */
    public String describe() {
        return url == null ? outbox + ", because KAPCSOLAT_SMS_URL is not set" : "the SMS centre at " + url;
    }

    /** Binds, unless the link is up already. */
    public synchronized void connect() throws DeliveryException {
        if (url == null || (session != null && session.getSessionState().isBound())) {
            return;
        }
        disconnect();
        boolean tls = url.tls();
        SMPPSession fresh = new SMPPSession((host, port) -> new SocketConnection(open(host, port, tls)));
        fresh.setTransactionTimer(TIMEOUT_MILLIS);
        fresh.setEnquireLinkTimer(KEEP_ALIVE_MILLIS);
        fresh.setMessageReceiverListener(receiver);
        try {
            fresh.connectAndBind(
                    url.host(),
                    url.port(),
                    new BindParameter(
                            BindType.BIND_TRX,
                            url.systemId(),
                            url.password(),
                            url.systemType(),
                            TypeOfNumber.UNKNOWN,
                            NumberingPlanIndicator.UNKNOWN,
                            "",
                            InterfaceVersion.IF_34),
                    TIMEOUT_MILLIS);
        } catch (IOException failure) {
            throw SmppFailures.ofBind(url, failure);
        }
        session = fresh;

        LOG.info("Bound to the SMS centre at {}.", url);
    }

    /**
     * Sends the parts after those that have gone already, and tells {@code progress} how many have gone whenever more are to come.
     *
     * @param id the same for every try at one message
     * @param validity how long the centre may try to deliver it, which is under an hour; null leaves that to the centre
     */
    public synchronized void send(
            long id, String number, SmsText text, @Nullable Duration validity, int partsSent, IntConsumer progress)
            throws DeliveryException {
        if (url == null) {
            outbox.putSms(id, number, text.text());
            return;
        }
        connect();
        List<byte[]> parts = text.parts(id);
        for (int next = partsSent; next < parts.size(); next++) {
            submit(url, number, parts.get(next), text.dataCoding(), parts.size() > 1, validity);
            if (next + 1 < parts.size()) {
                progress.accept(next + 1);
            }
        }
    }

    @PreDestroy
    public synchronized void disconnect() {
        if (session != null) {
            session.unbindAndClose();
            session = null;
        }
    }

    private void submit(
            SmppUrl centre, String number, byte[] part, byte dataCoding, boolean hasHeader, @Nullable Duration validity)
            throws DeliveryException {
        SMPPSession link = requireNonNull(session);
        String from = centre.from();
        boolean international = from.startsWith("+");
        TypeOfNumber fromType = international
                ? TypeOfNumber.INTERNATIONAL
                : from.matches("\\d*") ? TypeOfNumber.UNKNOWN : TypeOfNumber.ALPHANUMERIC;
        try {
            link.submitShortMessage(
                    "",
                    fromType,
                    international ? NumberingPlanIndicator.ISDN : NumberingPlanIndicator.UNKNOWN,
                    from.replace("+", ""),
                    TypeOfNumber.INTERNATIONAL,
                    NumberingPlanIndicator.ISDN,
                    number.replaceAll("\\D", ""),
                    new ESMClass(hasHeader ? HAS_HEADER : 0),
                    (byte) 0,
                    (byte) 0,
                    null,
                    validity == null ? null : relativeTime(validity),
                    new RegisteredDelivery(0),
                    (byte) 0,
                    new RawDataCoding(dataCoding),
                    (byte) 0,
                    part);
        } catch (NegativeResponseException refusal) {
            throw refused(link, refusal.getCommandStatus());
        } catch (GenericNackResponseException refusal) {
            throw refused(link, refusal.getCommandStatus());
        } catch (PDUException malformed) {
            throw new DeliveryException(DeliveryException.Fault.REFUSED, "SMPP cannot carry this number or text.");
        } catch (ResponseTimeoutException | InvalidResponseException | IOException lost) {
            link.close();
            throw new DeliveryException(
                    DeliveryException.Fault.CHANNEL, "The link to the SMS centre at " + centre + " was lost.");
        }
    }

    private static DeliveryException refused(SMPPSession link, int status) {
        if (status == SMPPConstant.STAT_ESME_RINVBNDSTS) {
            link.close();
        }
        return SmppFailures.ofSubmit(status);
    }

    /** The form is YYMMDDhhmmss000R (SMPP 3.4, section 7.1.1). */
    private static String relativeTime(Duration time) {
        return String.format(Locale.ROOT, "00000000%02d%02d000R", time.toMinutes(), time.toSecondsPart());
    }

    /** The library's own sockets would wait for ever to connect, and would not check the name in a certificate. */
    private static Socket open(String host, int port, boolean tls) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(host, port), TIMEOUT_MILLIS);
            if (!tls) {
                return socket;
            }
            socket.setSoTimeout(TIMEOUT_MILLIS);
            SSLSocket secure = (SSLSocket)
                    ((SSLSocketFactory) SSLSocketFactory.getDefault()).createSocket(socket, host, port, true);
            SSLParameters checks = secure.getSSLParameters();
            checks.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(checks);
            secure.startHandshake();
            return secure;
        } catch (IOException failure) {
            socket.close();
            throw failure;
        }
    }
}
