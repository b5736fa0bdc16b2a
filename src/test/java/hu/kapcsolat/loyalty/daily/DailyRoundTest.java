package hu.kapcsolat.loyalty.daily;

import static hu.kapcsolat.support.Threads.atOnce;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class DailyRoundTest extends EngineTest {

    @Test
    void expiringPointsAreAnnouncedOnceInEachOfTheirLastTwoMonths() throws Exception {
        clock.setDay("2026-10-01");
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 0).add("points", ANNA + ",m,2024-12-01,70"));
        signedIn(ANNA);
        Map<String, Long> sentBy = new LinkedHashMap<>();

        for (String day : List.of("2026-10-31", "2026-11-01", "2026-11-02", "2026-11-30", "2026-12-01", "2026-12-18")) {
            clock.setDay(day);
            atOnce(Collections.nCopies(3, Executors.callable(beans.getBean(DailyRound.class)::run)));
            sentBy.put(
                    day,
                    subjects()
                            .filter("70 points will expire after 31 December 2026"::equals)
                            .count());
        }

        assertThat(sentBy.values()).containsExactly(0L, 1L, 1L, 1L, 2L, 2L);
    }

    @Test
    void aLevelAtRiskIsAnnouncedOnceThreeMonthsBeforeItsReview() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 0).charges("m", "2026-01", "2026-09", 1000));
        List<Long> sent = new ArrayList<>();

        for (YearMonth month : new MonthRange(YearMonth.of(2026, 8), YearMonth.of(2026, 10)).each()) {
            clock.setDay(month.atDay(5).toString());
            close(month.minusMonths(1).toString());
            beans.getBean(DailyRound.class).run();
            sent.add(subjects().filter("Veszélyben az Ön Arany szintje"::equals).count());
        }

        assertThat(sent).containsExactly(0L, 1L, 1L);
    }

    @Test
    void aLevelWonIsAnnouncedInTheSubscribersLanguageUnlessTheyOptOut() {
        clock.setDay("2026-09-03");
        startWith(new Feeds()
                .person(ANNA, BEA)
                .sim("m", ANNA)
                .sim("b", BEA)
                .charges("m", "2026-01", "2026-08", 5000)
                .charges("b", "2026-01", "2026-08", 5000));
        signedIn(ANNA).get("/?lang=hu");
        signedIn(BEA).post("/account/reminders");

        close("2026-08");
        beans.getBean(DailyRound.class).run();
        mail();
        clock.setDay("2026-10-03");
        beans.getBean(DailyRound.class).run();

        assertThat(mail())
                .singleElement()
                .extracting(Outbox.Letter::recipient, Outbox.Letter::subject)
                .containsExactly("c100000001@example.org", "Arany szintre lépett");
    }

    @Test
    void theCalendarHasAnAllDayEventForEachExpiry() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 1500).add("points", ANNA + ",m,2024-12-01,70"));

        String calendar = signedIn(ANNA).get("/points/expiry.ics").body();

        assertThat(calendar.replace('\u00a0', ' '))
                .startsWith("BEGIN:VCALENDAR\r\nVERSION:2.0\r\n")
                .containsSubsequence(
                        "DTSTART;VALUE=DATE:20261231", "70 points", "DTSTART;VALUE=DATE:20280131", "1\\,500 points")
                .endsWith("END:VEVENT\r\nEND:VCALENDAR\r\n");
        assertThat(calendar.lines()).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aCustomerWhoseDataThrowsIsSkippedLoggedAndCounted(CapturedOutput log) {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 0)
                .goldSim("b", BEA, 0)
                .add("points", ANNA + ",m,2024-12-01,60", BEA + ",b,2024-12-01,70"));
        jdbc.sql("UPDATE contract SET service = 'telegraph' WHERE contract_id = 'm'")
                .update();
        long skippedBefore = beans.getBean(FailureIsolator.class).skippedCount();

        beans.getBean(DailyRound.class).run();

        assertThat(mail()).extracting(Outbox.Letter::recipient).containsExactly("c" + BEA + "@example.org");
        assertThat(log).contains("The daily round skipped " + ANNA, "TELEGRAPH");
        assertThat(beans.getBean(FailureIsolator.class).skippedCount()).isEqualTo(skippedBefore + 1);
    }

    private Stream<String> subjects() {
        return mail().stream().map(letter -> letter.subject().replace('\u00a0', ' '));
    }

    @Test
    void aPersonGetsOneReminderAMonthWithAllThatIsDue() {
        String samePerson = "900000001";
        startWith(new Feeds()
                .person(ANNA, ANNA_TOO)
                .add("customers", samePerson + ",individual,MINTA Anna,,C" + ANNA + "@example.org")
                .goldSim("m", ANNA, 0)
                .goldSim("n", ANNA_TOO, 0)
                .goldSim("o", samePerson, 0)
                .add("registrations", ANNA + "," + ANNA_TOO + ",2026-01-01")
                .add(
                        "points",
                        ANNA + ",m,2024-12-01,70",
                        ANNA_TOO + ",n,2025-01-01,80",
                        samePerson + ",o,2024-12-01,90")
                .charges("m", "2026-11", "2026-11", 0));
        close("2026-11");

        // One ID at a time, as if each were in a chunk of its own.
        for (String id : List.of(ANNA_TOO, samePerson, ANNA)) {
            beans.getBean(ReminderSender.class)
                    .sendDue(
                            beans.getBean(CustomerRepository.class).withSamePeople(CustomerIds.of(new CustomerId(id))),
                            LocalDate.of(2026, 12, 10));
        }
        load(new Feeds().goldSim("later", samePerson, 0).add("points", samePerson + ",later,2024-12-01,5"));
        beans.getBean(DailyRound.class).run();

        assertThat(mail())
                .singleElement()
                .extracting(letter -> letter.body().replace('\u00a0', ' '))
                .asString()
                .contains("70 pont", "80 pont", "90 pont", "100 000 001, 100 000 002, 900 000 001");
    }

    @Test
    void aReminderLinkUnsubscribesByOnePostUntilTheAddressChanges() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 0)
                .goldSim("b", BEA, 0)
                .add("points", ANNA + ",m,2025-01-01,70", BEA + ",b,2025-01-01,70"));
        beans.getBean(DailyRound.class).run();
        List<String> links = mail().stream()
                .map(letter -> letter.body().replaceFirst("(?s).*(/unsubscribe/\\S+).*", "$1"))
                .sorted()
                .toList();
        load(Feeds.file("customers.csv", "customer_id,email\n" + BEA + ",new@example.org\n"));

        assertThat(stranger().get(links.get(0)).status()).isEqualTo(200);
        assertThat(everyRow().get("mail_preference"))
                .as("after a mail scanner's visit")
                .isEmpty();
        assertThat(Stream.of(links.get(0), links.get(1), links.get(0).replace(ANNA, BEA))
                        .map(link -> stranger()
                                .send(MockMvcRequestBuilders.post(link).param("List-Unsubscribe", "One-Click"))
                                .status()))
                .containsExactly(200, 404, 404);

        clock.setDay("2027-01-01");
        beans.getBean(DailyRound.class).run();
        assertThat(mail())
                .hasSize(3)
                .first()
                .extracting(Outbox.Letter::recipient)
                .isEqualTo("new@example.org");
    }

    @ParameterizedTest
    @CsvSource({"marketing, 1", "research, 0", "'', 0"})
    void newOffersGoOnlyToThoseWhoHaveAllowedThem(String settings, int letters) {
        startWith(new Feeds()
                .person("300000001")
                .goldSim("o", "300000001", 500)
                .add("offers", "film,Egy film,A film,300,2026-12-01"));
        load(Feeds.file("contracts.csv", "contract_id,settings\no," + settings + "\n"));

        beans.getBean(DailyRound.class).run();

        assertThat(mail())
                .filteredOn(letter -> letter.body().contains("Egy film"))
                .hasSize(letters);
    }
}
