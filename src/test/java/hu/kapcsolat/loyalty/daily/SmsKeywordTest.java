package hu.kapcsolat.loyalty.daily;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.delivery.SmsReceivedEvent;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SmsKeywordTest extends EngineTest {
    private static final String NUMBER = "+36 30 123 4567";

    @BeforeEach
    void annaHasNoEmailAndPointsAboutToExpire() {
        startWith(new Feeds()
                .prepaidOnly(ANNA, "p", NUMBER)
                .add("levels", ANNA + ",p,gold,2026-01-01")
                .add("points", ANNA + ",p,2025-01-01,70"));
    }

    @Test
    void stopEndsRemindersAndStartBringsThemBack() {
        assertThat(text(NUMBER, "Stop!")).contains("Nem küldünk több emlékeztetőt");
        beans.getBean(DailyRound.class).run();
        assertThat(mail()).hasSize(1);

        text(NUMBER, "start");
        clock.setDay("2026-12-11");
        beans.getBean(DailyRound.class).run();

        assertThat(mail().get(0).body()).contains("70 pont", "STOP");
    }

    @Test
    void aNumberLearnsOnlyItsOwnBalanceAndALostOrEndedOneNone() {
        load(new Feeds()
                .add(
                        "contracts",
                        "q," + ANNA + ",mobile,2026-01-01,,,,06301230002",
                        "old," + ANNA + ",mobile,2026-01-01,2026-06-30,,,06301230003"));

        assertThat(text(NUMBER, "pont")).contains("70 pont");
        assertThat(text("+36 30 123 0002", "PONT")).isEqualTo("Kapcsolat: Pontegyenlege: 0 pont.");
        assertThat(text("+36 30 123 0003", "PONT")).contains("nem tartozik élő előfizetés");
        load(new Feeds().add("holds", "p,suspended,2026-12-01,,lost"));
        assertThat(text(NUMBER, "PONT")).contains("nem tartozik élő előfizetés");
    }

    @Test
    void anEmployeesSimCannotStopTheCompanysReminders() {
        load(new Feeds()
                .add("customers", BEA + ",business,Minta Kft.,,kft@example.org")
                .add("contracts", "b," + BEA + ",mobile,2026-01-01,,,,06301230002"));

        assertThat(text("+36 30 123 0002", "STOP")).contains("Erre a számra nem küldünk");
        assertThat(everyRow().get("mail_preference")).isEmpty();
    }

    @Test
    void anAutoResponderIsNotAnsweredForEverButItsStopStillCounts() {
        IntStream.range(0, 22).forEach(each -> beans.publishEvent(new SmsReceivedEvent(NUMBER, "Szabadságon vagyok")));
        beans.publishEvent(new SmsReceivedEvent(NUMBER, "STOP"));
        beans.getBean(DailyRound.class).run();

        assertThat(mail()).hasSize(20).allMatch(answer -> answer.body().contains("Pontegyenleg: PONT"));
    }

    private String text(String from, String text) {
        beans.publishEvent(new SmsReceivedEvent(from, text));
        Outbox.Letter answer = mail().get(0);
        assertThat(answer.recipient()).isEqualTo(from);
        return answer.body();
    }
}
