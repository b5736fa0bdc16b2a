package hu.kapcsolat.customer.messaging;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.ESMClass;
import org.jsmpp.bean.InterfaceVersion;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.RawDataCoding;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.SubmitSm;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.ProcessRequestException;
import org.jsmpp.session.BindRequest;
import org.jsmpp.session.SMPPServerSession;
import org.jsmpp.session.SMPPServerSessionListener;
import org.jsmpp.session.ServerMessageReceiverListener;
import org.jsmpp.session.SubmitSmResult;
import org.jsmpp.session.connection.ServerConnection;
import org.jsmpp.session.connection.socket.ServerSocketConnection;
import org.jsmpp.session.connection.socket.ServerSocketConnectionFactory;
import org.jsmpp.session.connection.socket.SocketConnection;
import org.jsmpp.util.MessageId;

/** An SMPP server on loopback. It can refuse chosen submissions, drop its links and come back on the same port. */
final class SmsCentre implements AutoCloseable {
    /** In {@link #statuses}, this cuts the link instead of answering. */
    static final int DROP = -1;

    static final String PASSWORD = "p@ss:1";

    /** The answers to the next submissions. When there are none, it accepts. */
    final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();

    final List<SubmitSm> accepted = new CopyOnWriteArrayList<>();
    final AtomicInteger submissions = new AtomicInteger();
    final List<SMPPServerSession> links = new CopyOnWriteArrayList<>();
    /** Whether refusals come as {@code generic_nack}. */
    volatile boolean nacks;

    private ServerSocket socket;
    private int port;

    SmsCentre() throws IOException {
        start();
    }

    String url() {
        return "smpp://portal:p%40ss%3A1@127.0.0.1:" + port + "?from=1777";
    }

    void start() throws IOException {
        socket = new ServerSocket(port, 5, InetAddress.getLoopbackAddress());
        port = socket.getLocalPort();
        SMPPServerSessionListener listener = new SMPPServerSessionListener(port, new ServerSocketConnectionFactory() {
            @Override
            public ServerConnection listen(int any) {
                return new ServerSocketConnection(socket) {
                    @Override
                    public org.jsmpp.session.connection.Connection accept() throws IOException {
                        return new SocketConnection(socket.accept()) {
                            @Override
                            public OutputStream getOutputStream() {
                                return nacking(super.getOutputStream());
                            }
                        };
                    }
                };
            }
        });
        // Only one of the listener's many commands is ever sent.
        listener.setMessageReceiverListener((ServerMessageReceiverListener) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ServerMessageReceiverListener.class},
                (proxy, method, arguments) -> arguments[0] instanceof SubmitSm sms ? submit(sms) : null));
        new Thread(() -> accept(listener)).start();
    }

    /** Delivers a subscriber's message, and waits for the portal to take it. */
    void deliver(String from, int esmClass, int dataCoding, byte[] content) throws Exception {
        links.get(links.size() - 1)
                .deliverShortMessage(
                        "",
                        TypeOfNumber.INTERNATIONAL,
                        NumberingPlanIndicator.ISDN,
                        from,
                        TypeOfNumber.UNKNOWN,
                        NumberingPlanIndicator.UNKNOWN,
                        "1777",
                        new ESMClass(esmClass),
                        (byte) 0,
                        (byte) 0,
                        new RegisteredDelivery(0),
                        new RawDataCoding((byte) dataCoding),
                        content);
    }

    /** Returns the accepted texts, with their parts joined as a phone would join them. */
    List<String> texts() {
        Map<Object, SortedMap<Integer, String>> parts = new LinkedHashMap<>();
        for (SubmitSm sms : accepted) {
            byte[] bytes = sms.getShortMessage();
            int header = sms.isUdhi() ? 1 + bytes[0] : 0;
            assertThat(bytes.length).isLessThanOrEqualTo(sms.getDataCoding() == 8 ? 140 : sms.isUdhi() ? 159 : 160);
            String before = parts.computeIfAbsent(
                            sms.isUdhi() ? List.of(bytes[3], bytes[4]) : new Object(), any -> new TreeMap<>())
                    .put(
                            sms.isUdhi() ? (int) bytes[5] : 1,
                            new String(
                                    bytes,
                                    header,
                                    bytes.length - header,
                                    sms.getDataCoding() == 8 ? UTF_16BE : US_ASCII));
            assertThat(before).as("a part that came twice").isNull();
        }
        return parts.values().stream()
                .map(text -> String.join("", text.values()))
                .toList();
    }

    @Override
    public void close() throws IOException {
        socket.close();
        links.forEach(SMPPServerSession::close);
        links.clear();
    }

    private void accept(SMPPServerSessionListener listener) {
        try {
            while (true) {
                SMPPServerSession link = listener.accept();
                links.add(link);
                BindRequest bind = link.waitForBind(5000);
                if (bind.getPassword().equals(PASSWORD)
                        && bind.getBindType() == BindType.BIND_TRX
                        && bind.getInterfaceVersion() == InterfaceVersion.IF_34) {
                    bind.accept("centre");
                } else {
                    bind.reject(SMPPConstant.STAT_ESME_RINVPASWD);
                }
            }
        } catch (IOException | PDUException | java.util.concurrent.TimeoutException closed) {
            // The test is over, or has stopped the centre.
        }
    }

    /** The library writes each answer whole, so a refusal's command can be swapped on its way out. */
    private OutputStream nacking(OutputStream link) {
        return new java.io.FilterOutputStream(link) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                ByteBuffer answer = ByteBuffer.wrap(bytes, offset, length).slice();
                if (nacks && answer.getInt(4) == SMPPConstant.CID_SUBMIT_SM_RESP && answer.getInt(8) != 0) {
                    link.write(
                            answer.putInt(0, 16)
                                    .putInt(4, SMPPConstant.CID_GENERIC_NACK)
                                    .array(),
                            offset,
                            16);
                } else {
                    link.write(bytes, offset, length);
                }
            }
        };
    }

    private SubmitSmResult submit(SubmitSm sms) throws Exception {
        submissions.incrementAndGet();
        int status = requireNonNullElse(statuses.poll(), 0);
        if (status == DROP) {
            close();
        }
        if (status != 0) {
            throw new ProcessRequestException("Refused", status);
        }
        accepted.add(sms);
        return new SubmitSmResult(new MessageId("1"), new OptionalParameter[0]);
    }
}
