package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** Against a real SMTP server on loopback. */
class SmtpTest extends EngineTest {
    private GreenMail server;

    @BeforeEach
    void aServerThatIsNotUpYet() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server = new GreenMail(new ServerSetup(free.getLocalPort(), "127.0.0.1", "smtp").setVerbose(false));
        }
        load(new Feeds().add("customers", ANNA + ",individual,Tőkés Győző,,anna@example.org"));
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void mailWaitsWhileTheServerIsDownAndGoesOnceWhenItIsBack() throws Exception {
        server.start();
        int port = server.getSmtp().getPort();
        server.stop();
        stranger().post("/reset?lang=hu", "customerId", ANNA);
        ChannelWorker first = node(port);
        first.sendDue();

        server.start();
        first.sendDue();
        assertThat(server.getReceivedMessages()).as("before its pause is over").isEmpty();
        clock.advance(Duration.ofSeconds(1));
        atOnce(Stream.generate(() -> Executors.callable(node(port)::sendDue))
                .limit(4)
                .toList());

        assertThat(server.getReceivedMessages()).singleElement().satisfies(mail -> {
            assertThat(mail.getSubject()).isEqualTo("Kód a Kapcsolat portálhoz");
            assertThat(part(mail, 0)).startsWith("Kedves Tőkés Győző!");
        });
        assertThat(everyRow().get("queued_message")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"anna@tűz.example, anna@xn--tz-yua.example", "győző@example.org,", "a..b@example.org,"})
    void anAddressIsSentToAsItIsSpelledOrNotAtAll(String address, String sentTo) {
        load(new Feeds().add("customers", ANNA + ",individual,Tőkés Győző,," + address));
        server.start();

        stranger().post("/reset", "customerId", ANNA);
        node(server.getSmtp().getPort()).sendDue();

        assertThat(server.getReceivedMessages())
                .extracting(mail -> mail.getHeader("To", ","))
                .isEqualTo(Stream.ofNullable(sentTo).toList());
        assertThat(everyRow().get("queued_message")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RCPT | 550 5.1.1 No such user                                    | 0 | 0
            RCPT | 556 5.1.10 The domain takes no mail                       | 0 | 0
            RCPT | 550 5.7.1 Relaying denied                                 | 2 | 0
            RCPT | 554 relay denied                                          | 2 | 0
            RCPT | 554 5.7.1 Client host rejected: Access denied             | 2 | 0
            DATA | 550 5.4.5 Daily sending quota exceeded                    | 2 | 0
            RCPT | 550 Refused                                               | 0 | 2
            DATA | 554 5.6.0 Content rejected                                | 0 | 2
            RCPT | 450 4.2.1 Try later                                       | 2 | 0
            RCPT | 421 4.3.2 Closing                                         | 2 | 0
            MAIL | 553 5.1.2 Bad domain                                      | 2 | 0
            MAIL | 530 5.7.0 Authentication required                         | 2 | 0
            RCPT | 553 5.1.2 <kapcsolat@localhost>: Sender address rejected  | 2 | 0
            """)
    void onlyARefusedRecipientLosesItsMailAndNoRefusalIsTriedForEver(
            String command, String reply, int queued, int setAside) throws Exception {
        queueNotices(2);

        try (RefusingServer refusing = new RefusingServer(command, reply)) {
            ChannelWorker node = node(refusing.port());
            for (int hour = 0; hour < 8; hour++) {
                node.sendDue();
                clock.advance(Duration.ofHours(1));
            }
            assertThat(refusing.commands()).anyMatch(sent -> sent.startsWith(command));
        }

        MessageQueueRepository queue = beans.getBean(MessageQueueRepository.class);
        assertThat(List.of(queue.countQueued(Channel.MAIL), queue.countSetAside()))
                .containsExactly((long) queued, (long) setAside);
        queue.retrySetAside();
        assertThat(mail()).as("once the settings are mended").hasSize(queued + setAside);
    }

    @Test
    void manyMailsShareAConnection() throws Exception {
        queueNotices(45);

        try (RefusingServer refusing = new RefusingServer("RCPT", "550 5.1.1 No such user")) {
            node(refusing.port()).sendDue();
            assertThat(refusing.commands())
                    .filteredOn(sent -> sent.startsWith("RCPT"))
                    .hasSize(45);
            assertThat(refusing.commands())
                    .filteredOn(sent -> sent.startsWith("EHLO"))
                    .hasSize(1);
        }
    }

    @Test
    void aReminderHasBothPartsItsCustomerIdALinkAndOneClickUnsubscribe() throws Exception {
        load(new Feeds()
                .add("customers", ANNA + ",individual,<b>Tőkés</b>,,anna@example.org")
                .goldSim("m", ANNA, 0)
                .add("points", ANNA + ",m,2024-12-01,70"));
        server.start();
        beans.getBean(DailyRound.class).run();

        node(server.getSmtp().getPort()).sendDue();

        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getContentType()).startsWith("multipart/alternative");
        assertThat(part(mail, 0).replace('\u00a0', ' ')).contains("100 000 001", "http://localhost/rewards");
        Document html = Jsoup.parse(part(mail, 1));
        assertThat(html.text()).contains("Kedves <b>Tőkés</b>!", "100 000 001");
        String unsubscribe = mail.getHeader("List-Unsubscribe", null).replaceAll("[<>]", "");
        assertThat(html.select("a").eachAttr("href"))
                .containsExactly("http://localhost/rewards?account=" + ANNA + "-m", unsubscribe);
        assertThat(mail.getHeader("List-Unsubscribe-Post", null)).isEqualTo("List-Unsubscribe=One-Click");
    }

    @Test
    void aCodeThatHasExpiredInTheQueueIsNotSent() {
        stranger().post("/reset", "customerId", ANNA);
        clock.advance(Messenger.CODE_LIFETIME);

        assertThat(mail()).isEmpty();
        assertThat(everyRow().get("queued_message")).isEmpty();
    }

    @Test
    void theDefaultSettingsAskForTlsBeforeNamingAnybody() throws Exception {
        stranger().post("/reset", "customerId", ANNA);

        try (RefusingServer refusing = new RefusingServer("RCPT", "550 Refused", "STARTTLS")) {
            node(refusing.port()).sendDue();
            assertThat(refusing.commands()).contains("STARTTLS").noneMatch(command -> command.contains("anna"));
        }

        assertThat(beans.getBean(MessageQueueRepository.class).countQueued(Channel.MAIL))
                .isOne();
    }

    /** The second host is 127.0.0.1 as one number, which stands in for a name that could lead anywhere. */
    @ParameterizedTest
    @CsvSource({"127.0.0.1, true", "2130706433, false"})
    void aPasswordGoesWithoutTlsOnlyToLoopback(String host, boolean sent) throws Exception {
        queueNotices(1);
        try (RefusingServer plain = new RefusingServer("AUTH", "535 No", "AUTH PLAIN")) {
            node(host, plain.port(), "portal").sendDue();

            assertThat(plain.commands()).anyMatch(command -> command.startsWith("EHLO"));
            assertThat(plain.commands().stream().anyMatch(command -> command.startsWith("AUTH")))
                    .isEqualTo(sent);
        }
        assertThat(everyRow().get("queued_message")).hasSize(1);
    }

    @Test
    void mailOfAChangeThatIsRolledBackIsNeverSent() {
        Customer anna = beans.getBean(CustomerRepository.class)
                .find(new CustomerId(ANNA))
                .orElseThrow();

        beans.getBean(TransactionRunner.class).rollingBack(() -> {
            beans.getBean(Messenger.class).reply(anna, Phrase.of("mail.password-set", ANNA), "/");
            return true;
        });

        assertThat(mail()).isEmpty();
    }

    private void queueNotices(int count) {
        Customer anna = beans.getBean(CustomerRepository.class).get(new CustomerId(ANNA));
        beans.getBean(Messenger.class)
                .send(IntStream.range(0, count)
                        .mapToObj(number -> Message.of(anna, Phrase.text("News"), Phrase.text(number), "/"))
                        .toList());
    }

    private static String part(MimeMessage mail, int index) throws Exception {
        return ((Multipart) mail.getContent()).getBodyPart(index).getContent().toString();
    }

    private ChannelWorker node(int port) {
        return node("127.0.0.1", port, null);
    }

    private ChannelWorker node(String host, int port, String user) {
        JavaMailSenderImpl smtp = new JavaMailSenderImpl();
        smtp.setHost(host);
        smtp.setUsername(user);
        smtp.setPassword("sesame");
        smtp.setPort(port);
        smtp.getJavaMailProperties()
                .putAll(Binder.get(beans.getEnvironment())
                        .bind("spring.mail.properties", Bindable.mapOf(String.class, String.class))
                        .get());
        MailGateway gateway = new MailGateway(
                new StaticListableBeanFactory(Map.of("smtp", smtp)).getBeanProvider(JavaMailSenderImpl.class),
                host,
                beans.getBean(Outbox.class),
                beans.getBean(Settings.class),
                clock);
        return new ChannelWorker(
                new Carrier.ByMail(gateway, beans.getBean(MailComposer.class)),
                beans.getBean(MessageQueueRepository.class),
                clock,
                beans.getBean(MessageRouter.class),
                beans.getBean(ProblemList.class));
    }
}
