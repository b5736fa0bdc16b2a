package hu.kapcsolat.customer.messaging;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.delivery.SmsGateway;
import hu.kapcsolat.customer.delivery.SmsReceiver;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.SubmitSm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real SMPP server on loopback. */
class SmppTest extends EngineTest {
    private static final String LONG_TEXT =
            "Árvíztűrő tükörfúrógép 😀 ".repeat(9).strip();
    private SmsCentre centre;
    private SmsGateway gateway;
    private ChannelWorker worker;

    @BeforeEach
    void aCentreAndACustomerWithoutEmail() throws IOException {
        startWith(new Feeds()
                .prepaidOnly(ANNA, "p", "06301234567")
                .add("levels", ANNA + ",p,gold,2026-01-01")
                .add("points", ANNA + ",p,2024-12-01,70", ANNA + ",p,2026-01-01,1200"));
        centre = new SmsCentre();
        use(centre.url());
    }

    @AfterEach
    void stop() throws IOException {
        gateway.disconnect();
        centre.close();
    }

    @Test
    void hungarianLettersArriveIntactAndALongTextInParts() {
        queue("Plain text, it’s cheap");
        queue(LONG_TEXT);

        worker.sendDue();

        assertThat(centre.texts()).containsExactly("Kapcsolat: Plain text, it's cheap", "Kapcsolat: " + LONG_TEXT);
        assertThat(centre.accepted)
                .extracting(SubmitSm::getDataCoding)
                .containsExactly((byte) 0, (byte) 8, (byte) 8, (byte) 8, (byte) 8);
        assertThat(centre.accepted)
                .extracting(SubmitSm::getSourceAddr, SubmitSm::getDestAddress)
                .containsOnly(tuple("1777", "36301234567"));
    }

    @Test
    void throttlingPausesTheChannelAndALostLinkIsBoundAgainWithNoPartLostOrRepeated() throws IOException {
        queue(LONG_TEXT);
        queue("Second");
        centre.statuses.addAll(List.of(0, SMPPConstant.STAT_ESME_RTHROTTLED, 0, SmsCentre.DROP));

        worker.sendDue();
        worker.sendDue();
        assertThat(centre.submissions).as("while throttled").hasValue(2);
        for (int minute = 0; minute < 3; minute++) {
            clock.advance(Duration.ofMinutes(1));
            worker.sendDue();
        }
        assertThat(centre.accepted).as("while the centre is away").hasSize(2);

        centre.start();
        stranger().post("/reset", "customerId", ANNA);
        clock.advance(Duration.ofMinutes(1));
        worker.sendDue();

        assertThat(centre.texts()).hasSize(3).contains("Kapcsolat: " + LONG_TEXT, "Kapcsolat: Second");
        assertThat(new String(centre.accepted.get(2).getShortMessage(), US_ASCII))
                .as("the code goes first")
                .contains("is your code");
        assertThat(everyRow().get("queued_message")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0x0B, 0, 0",
        "0x0A, 1, 0",
        "0x14, 1, 0",
        "0x08, 1, 0",
        "0x01, 0, 1",
        "0x0E, 1, 0",
        "0x0F, 1, 0",
        "0x15, 1, 0",
        "0x101, 1, 0",
        "0x402, 1, 0"
    })
    void onlyAnUnknownNumberLosesItsMessage(int status, long queued, long setAside) {
        queue("News");
        centre.statuses.addAll(Collections.nCopies(6, status));

        for (int hour = 0; hour < 6; hour++) {
            worker.sendDue();
            clock.advance(Duration.ofHours(1));
        }

        MessageQueueRepository queue = beans.getBean(MessageQueueRepository.class);
        assertThat(List.of(queue.countQueued(Channel.SMS), queue.countSetAside()))
                .containsExactly(queued, setAside);
    }

    @Test
    void aWrongPasswordIsExplainedWithoutBeingQuoted() {
        use(centre.url().replace("p%40ss%3A1", "sesame"));

        assertThatThrownBy(gateway::connect)
                .hasMessageContaining("status 0x0E")
                .hasMessageContaining("Check the system ID and the password")
                .hasMessageNotContaining("sesame");
    }

    @Test
    void aSubscribersTextIsAnsweredInEitherAlphabetButAReceiptIsNot() throws Exception {
        worker.sendDue();

        centre.deliver("36301234567", 0, 0, "PONT".getBytes(US_ASCII));
        centre.deliver("36301234567", 0, 8, " pont.".getBytes(UTF_16BE));
        centre.deliver("36301234567", 4, 0, "id:1 stat:DELIVRD".getBytes(US_ASCII));
        worker.sendDue();

        assertThat(centre.texts())
                .hasSize(2)
                .containsOnly(
                        "Kapcsolat: Pontegyenlege: 1 270 pont. Ebből 70 pont 2026. december 31-ig használható fel.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"05000307", "0608040107"})
    void thePartsOfALongTextAreReadAsOneInAnyOrder(String header) throws Exception {
        worker.sendDue();

        deliverPart(header + "0202", "stop");
        worker.sendDue();
        assertThat(centre.texts()).isEmpty();
        deliverPart(header + "0201", "PONT, and tell me why they ");
        worker.sendDue();

        assertThat(centre.texts()).singleElement().asString().contains("Pontegyenlege");
        assertThat(everyRow().get("mail_preference")).isEmpty();
        assertThat(everyRow().get("sms_part")).isEmpty();
    }

    @Test
    void aStopIsTheSubscribersOwnAct() throws Exception {
        worker.sendDue();

        deliverPart("050003070201", "ST");
        deliverPart("050003070202", "OP");

        assertThat(jdbc.sql("SELECT actor FROM audit_event WHERE action = 'reminders_set'")
                        .query(String.class)
                        .list())
                .containsExactly("customer:" + ANNA);
    }

    @Test
    void aGenericNackThatThrottlesKeepsTheLinkAndCountsNoTry() {
        queue("News");
        centre.nacks = true;
        centre.statuses.add(SMPPConstant.STAT_ESME_RTHROTTLED);

        worker.sendDue();
        assertThat(everyRow().get("queued_message"))
                .singleElement()
                .extracting(row -> row.get("tries"))
                .isEqualTo(0);
        clock.advance(Duration.ofSeconds(1));
        worker.sendDue();

        assertThat(centre.texts()).containsExactly("Kapcsolat: News");
        assertThat(centre.links).hasSize(1);
    }

    @Test
    void aCodeIsValidAtTheCentreOnlyForAsLongAsItWorks() {
        stranger().post("/reset", "customerId", ANNA);
        queue("News");
        clock.advance(Duration.ofSeconds(90));

        worker.sendDue();

        assertThat(centre.accepted).extracting(SubmitSm::getValidityPeriod).containsExactly("000000000830000R", null);
    }

    private void deliverPart(String header, String text) throws Exception {
        centre.deliver(
                "36301234567",
                0x40,
                0,
                HexFormat.of().parseHex(header + HexFormat.of().formatHex(text.getBytes(US_ASCII))));
    }

    private void use(String url) {
        gateway = new SmsGateway(url, beans.getBean(Outbox.class), beans.getBean(SmsReceiver.class));
        MessageQueueRepository queue = beans.getBean(MessageQueueRepository.class);
        worker = new ChannelWorker(
                new Carrier.BySms(gateway, queue, clock),
                queue,
                clock,
                beans.getBean(MessageRouter.class),
                beans.getBean(ProblemList.class));
    }

    private void queue(String text) {
        Customer anna = beans.getBean(CustomerRepository.class).get(new CustomerId(ANNA));
        beans.getBean(Messenger.class).send(List.of(Message.of(anna, Phrase.text("News"), Phrase.text(text), "/")));
    }
}
