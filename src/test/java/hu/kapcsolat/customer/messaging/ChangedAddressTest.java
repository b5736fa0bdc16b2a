package hu.kapcsolat.customer.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing goes to an address or a number that has stopped being the customer's. */
class ChangedAddressTest extends EngineTest {

    private static final String OLD = "+36 30 555 0002";
    private static final String NEW = "+36 30 555 0099";

    @BeforeEach
    void annaWithHerOwnNumberAsHerContactPhone() {
        load(Feeds.file(
                "customers.csv",
                "customer_id,kind,name,contact_phone\n" + ANNA + ",individual,Minta Anna," + OLD + "\n" + BEA
                        + ",individual,Idegen Bea,\n"));
        contracts("m," + ANNA + ",mobile," + OLD + ",2020-01-10");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCodeGoesToAContractsNewNumberWhoeverHasTheOldOne(boolean reissued) {
        contracts("m," + ANNA + ",mobile," + NEW + ",2020-01-10");
        if (reissued) {
            contracts("b," + BEA + ",mobile," + OLD + ",2026-12-01");
        }

        assertThat(recipientsOfACode()).containsExactly(NEW);
    }

    @Test
    void aNumberIsNotUsedOnceItsContractIsRemovedAndIsAgainWhenThatIsUndone() {
        remove(new Feeds().add("contracts", "m," + ANNA + ",mobile,2020-01-10"));
        assertThat(recipientsOfACode()).isEmpty();

        undo();
        contracts("second," + ANNA + ",mobile," + NEW + ",2020-01-10");
        assertThat(recipientsOfACode()).containsExactly(OLD);
    }

    @Test
    void aQueuedMessageFollowsItsCustomerFromAddressToAddressAndToSms() {
        email("old@example.org");
        queue(Function.identity());
        email("new@example.org");
        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly("new@example.org");

        queue(Function.identity());
        email("");
        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly(OLD, "new@example.org");
        assertThat(mail().get(0).body()).contains("News");
    }

    @Test
    void aQueuedSmsFollowsANewNumberUnlessItWasForTheOldLineAlone() {
        queue(Function.identity());
        queue(message -> message.via(Destination.sms(OLD)));

        contracts("m," + ANNA + ",mobile," + NEW + ",2020-01-10");

        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly(NEW);
        assertThat(everyRow().get("queued_message")).isEmpty();
    }

    private List<String> recipientsOfACode() {
        stranger().post("/reset", "customerId", ANNA);
        return mail().stream().map(Outbox.Letter::recipient).toList();
    }

    private void queue(Function<Message, Message> change) {
        Customer anna = beans.getBean(CustomerRepository.class).get(new CustomerId(ANNA));
        beans.getBean(Messenger.class)
                .send(List.of(change.apply(Message.of(anna, Phrase.text("Subject"), Phrase.text("News"), "/"))));
    }

    private void email(String address) {
        load(Feeds.file("customers.csv", "customer_id,email\n" + ANNA + "," + address + "\n"));
    }

    private void contracts(String row) {
        load(Feeds.file("contracts.csv", "contract_id,customer_id,service,phone_number,activated_on\n" + row + "\n"));
    }
}
