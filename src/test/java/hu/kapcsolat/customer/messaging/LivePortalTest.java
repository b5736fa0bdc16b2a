package hu.kapcsolat.customer.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.delivery.SmppUrl;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.test.util.ReflectionTestUtils;

/** A live portal with an SMS centre and no mail server. The outbox stands in for the centre. */
class LivePortalTest extends EngineTest {

    private Object rehearsed;

    @BeforeEach
    void onlySmsIsConnected() {
        startWith(new Feeds().person(ANNA, BEA).add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,06301234567"));
        MockEnvironment live = new MockEnvironment()
                .withProperty(PublicAddress.PROPERTY, "https://portal.example.org")
                .withProperty(SmppUrl.PROPERTY, "smpp://portal:secret@127.0.0.1:2775");
        rehearsed = channels().all();
        ReflectionTestUtils.setField(
                channels(), "connected", new ConnectedChannels(live, new PublicAddress(live)).all());
    }

    @AfterEach
    void rehearseAgain() {
        ReflectionTestUtils.setField(channels(), "connected", rehearsed);
    }

    @Test
    void whoeverHasANumberGetsAnSmsAndOthersMailWaitsUntilThereIsAServer() {
        beans.getBean(Messenger.class)
                .send(Stream.of(ANNA, BEA)
                        .map(id -> Message.of(
                                beans.getBean(CustomerRepository.class).get(new CustomerId(id)),
                                Phrase.text("News"),
                                Phrase.text("News"),
                                "/"))
                        .toList());

        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly("+36 30 123 4567");
        assertThat(beans.getBean(StatusService.class).report().asText())
                .contains("No mail server is connected", "Mail to send:             1");

        rehearseAgain();
        assertThat(mail()).extracting(Outbox.Letter::recipient).contains("c" + BEA + "@example.org");
    }

    @Test
    void noPagePromisesMail() {
        givePassword(ANNA);
        givePassword(BEA);
        Visitor anna = stranger();
        Visitor bea = stranger();

        anna.signIn(ANNA, Visitor.PASSWORD);
        bea.signIn(BEA, Visitor.PASSWORD);

        assertThat(anna.get("/login/code").text("main")).contains("by SMS").doesNotContain("e-mail");
        assertThat(bea.get("/login/code").text("main")).contains("nowhere to send you a code");
        assertThat(stranger().get("/reset").text()).contains("by SMS").doesNotContain("e-mail", "kapcsolat@localhost");
        assertThatThrownBy(() -> beans.getBean(TestMessageService.class).send(Destination.mail("you@example.org")))
                .hasMessageContaining("SPRING_MAIL_HOST");
    }

    private ConnectedChannels channels() {
        return beans.getBean(ConnectedChannels.class);
    }
}
