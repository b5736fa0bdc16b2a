package hu.kapcsolat.customer.mail;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.mail.javamail.JavaMailSender;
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
        node(port).sendDue();

        server.start();
        node(port).sendDue();
        assertThat(server.getReceivedMessages()).as("before its wait is over").isEmpty();
        clock.advance(Duration.ofMinutes(1));
        atOnce(Stream.generate(() -> Executors.callable(node(port)::sendDue))
                .limit(4)
                .toList());

        assertThat(server.getReceivedMessages()).singleElement().satisfies(mail -> {
            assertThat(mail.getSubject()).isEqualTo("Kód a Kapcsolat portálhoz");
            assertThat(mail.getContent().toString()).startsWith("Kedves Tőkés Győző!");
        });
        assertThat(everyRow().get("queued_mail")).isEmpty();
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
        assertThat(everyRow().get("queued_mail")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"550 5.1.1 No such user, 0", "550 5.7.1 Relaying denied, 1", "450 4.2.1 Try later, 1", "550 Refused, 1"
    })
    void onlyAnAddressThatDoesNotExistLosesItsMail(String reply, int stillQueued) throws Exception {
        stranger().post("/reset", "customerId", ANNA);

        try (RefusingServer refusing = new RefusingServer(reply)) {
            node(refusing.port()).sendDue();
            assertThat(refusing.commands()).contains("RCPT TO:<anna@example.org>");
        }

        assertThat(beans.getBean(QueuedMailRepository.class).count()).isEqualTo(stillQueued);
    }

    @Test
    void theDefaultSettingsAskForTlsBeforeNamingAnybody() throws Exception {
        stranger().post("/reset", "customerId", ANNA);

        try (RefusingServer refusing = new RefusingServer("550 Refused", "STARTTLS")) {
            node(refusing.port()).sendDue();
            assertThat(refusing.commands()).contains("STARTTLS").noneMatch(command -> command.contains("anna"));
        }

        assertThat(beans.getBean(QueuedMailRepository.class).count()).isOne();
    }

    @Test
    void mailOfAChangeThatIsRolledBackIsNeverSent() {
        Customer anna = beans.getBean(CustomerRepository.class)
                .find(new CustomerId(ANNA))
                .orElseThrow();

        beans.getBean(TransactionRunner.class).rollingBack(() -> {
            beans.getBean(Mailer.class).reply(anna, Phrase.of("mail.password-set", ANNA));
            return true;
        });

        assertThat(mail()).isEmpty();
    }

    private MailDispatcher node(int port) {
        JavaMailSenderImpl smtp = new JavaMailSenderImpl();
        smtp.setHost("127.0.0.1");
        smtp.setPort(port);
        smtp.getJavaMailProperties()
                .putAll(Binder.get(beans.getEnvironment())
                        .bind("spring.mail.properties", Bindable.mapOf(String.class, String.class))
                        .get());
        return new MailDispatcher(
                beans.getBean(QueuedMailRepository.class),
                beans.getBean(Outbox.class),
                new StaticListableBeanFactory(Map.of("smtp", smtp)).getBeanProvider(JavaMailSender.class),
                "127.0.0.1",
                beans.getBean(Settings.class),
                clock);
    }
}
