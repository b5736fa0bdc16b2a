package hu.kapcsolat.customer.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a message goes, and when. */
class ReachTest extends EngineTest {
    private static final String NUMBER = "+36 30 123 4567";

    /** A contract is written as its ID, owner, service, end, parent and number. Anna is A, and Bea is B. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            individual |      | p:A:prepaid:::4567                        |   | 4567
            individual |      | p:A:mobile:::4567 q:A:mobile::p:0002      |   | 4567
            individual |      | p:A:mobile:::4567 q:A:mobile:03-01::0002  |   | 4567
            individual |      | p:A:mobile:12-10::4567                    |   | 4567
            individual |      | p:A:mobile:12-09::4567                    |   |
            individual |      | p:A:mobile:::4567 q:A:prepaid:::0002      |   |
            individual |      | p:A:mobile:::4567                         | p |
            individual |      | p:A:phone:::4567                          |   |
            individual |      | p:B:mobile:::4567 q:A:mobile::p:0002      |   |
            business   |      | p:A:mobile:::4567                         |   |
            business   | 0009 | p:A:mobile:::4567                         |   | 0009
            individual | 0002 | p:A:mobile:::4567 q:A:mobile:::0002       |   | 0002
            individual | 0002 | p:A:mobile:::4567 q:B:mobile:::0002       |   | 4567
            individual | 0002 | p:A:tv:::0001 q:B:mobile:::0002           |   | 0002
            individual | 0002 | p:A:mobile:::4567 q:A:mobile::p:0002      |   | 4567
            individual | 0002 | p:A:tv:::0001 q:B:mobile:::0002           | q |
            individual | 0002 | p:A:mobile:03-01::0002 q:B:mobile:::0002  |   |
            """)
    void aCodeGoesOnlyToANumberThatIsSurelyTheCustomers(
            String kind, String contactPhone, String contracts, String lost, String sentTo) {
        Feeds feeds = new Feeds()
                .person(BEA)
                .add(
                        "customers",
                        ANNA + "," + kind + ",Minta Anna,,,,,"
                                + (contactPhone == null ? "" : "0630123" + contactPhone));
        for (String contract : contracts.split(" ", -1)) {
            String[] field = contract.split(":", -1);
            feeds.add(
                    "contracts",
                    String.join(
                            ",",
                            field[0],
                            field[1].equals("A") ? ANNA : BEA,
                            field[2],
                            "2026-01-01",
                            field[3].isEmpty() ? "" : "2026-" + field[3],
                            field[4],
                            "",
                            "0630123" + field[5]));
        }
        load(lost == null ? feeds : feeds.add("holds", lost + ",suspended,2026-12-01,,lost"));

        stranger().post("/reset", "customerId", ANNA);

        assertThat(mail())
                .extracting(Outbox.Letter::recipient)
                .isEqualTo(Stream.ofNullable(sentTo)
                        .map(end -> "+36 30 123 " + end)
                        .toList());
    }

    @Test
    void aSubscriberWithBothChoosesAndThePageIsTheSameForAnyId() {
        startWith(new Feeds().person(ANNA, BEA).add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,," + NUMBER));
        Set<String> pages = new HashSet<>();

        stranger().post("/reset", "customerId", ANNA);
        for (String id : List.of(ANNA, BEA, "999999999")) {
            Visitor visitor = stranger();
            pages.add(visitor.get(visitor.post("/reset", "customerId", id, "channel", "sms")
                            .location())
                    .text()
                    .replace(id, ""));
        }

        assertThat(mail())
                .extracting(Outbox.Letter::recipient)
                .containsExactlyInAnyOrder("c" + ANNA + "@example.org", NUMBER, "c" + BEA + "@example.org");
        assertThat(pages).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"07:59, 1", "08:00, 2", "20:59, 2", "21:00, 1", "00:30, 1"})
    void atNightOnlyACodeGoesBySms(LocalTime time, int sent) {
        startWith(new Feeds().prepaidOnly(ANNA, "p", NUMBER));
        clock.set(LocalDate.of(2026, 12, 10).atTime(time).atZone(Today.ZONE).toInstant());
        tellAnna("News");
        stranger().post("/reset", "customerId", ANNA);

        assertThat(mail()).hasSize(sent).anyMatch(sms -> sms.body().contains("is your code"));
        clock.setDay("2026-12-11");
        assertThat(mail()).hasSize(2);
    }

    @Test
    void aTextOfManyPartsIsLeftToThePortal() {
        startWith(new Feeds().prepaidOnly(ANNA, "p", NUMBER));

        tellAnna("ő".repeat(2000));

        assertThat(mail())
                .extracting(Outbox.Letter::body)
                .containsExactly("Kapcsolat: Hír. A részleteket a portálon találja.");
    }

    private void tellAnna(String text) {
        Customer anna = beans.getBean(CustomerRepository.class).get(new CustomerId(ANNA));
        beans.getBean(NoticeService.class)
                .notify(List.of(anna), References.next('N'), Phrase.text("Hír"), Phrase.text(text), "/");
    }

    @Test
    void aLandlineIsPassedOverForTheOnlyMobile() {
        startWith(new Feeds()
                .add("customers", ANNA + ",individual,Minta Anna,,,,,06 1 234 5678")
                .add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,06301230001"));
        stranger().post("/reset", "customerId", ANNA);
        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly("+36 30 123 0001");
    }
}
