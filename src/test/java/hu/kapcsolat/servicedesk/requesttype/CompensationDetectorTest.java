package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is paid without any request. The entry fee is 15,000 Ft. */
class CompensationDetectorTest extends ServiceDeskTest {
    @ParameterizedTest
    @CsvSource({
        "30, ''",
        "31, penalty 150",
        "40, penalty 1500",
        "41, penalty 1725",
        "50, penalty 3750",
        "51, penalty 4050",
        "87, penalty 14850",
        "88, penalty 15000",
        "200, penalty 15000"
    })
    void aLateInstallationPaysByTheDayUpToTheFee(int days, String paid) {
        startWith(order("2026-12-01", LocalDate.of(2026, 12, 1).minusDays(days)));
        round("2026-12-10");
        round("2026-12-11");
        assertThat(payouts()).isEqualTo(paid);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-01, true", "2025-11-10, true", "2025-11-09, false"})
    void anInstallationThatIsStillAwaitedCountsForAYear(LocalDate ordered, boolean owed) {
        startWith(order("", ordered));
        round("2026-12-10");
        assertThat(signedIn(ANNA).get("/requests").text().contains("Penalty: 15,000 Ft"))
                .isEqualTo(owed);
    }

    @Test
    void aMonthWithNoFeePromisesNoRefund() {
        startWith(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("plans", "m,2026-01-01,Mobil M 2017,3000")
                .add("holds", "m,suspended,2026-11-01,2026-11-30,operator"));
        round("2026-12-10");
        assertThat(payouts()).isEmpty();
        String reference = jdbc.sql("SELECT reference FROM service_request")
                .query(String.class)
                .single();
        assertThat(signedIn(ANNA).get("/requests/" + reference).text()).contains("there is none to refund");
    }

    @Test
    void itRunsInSightUntilTheFeedBringsTheInstallation() {
        LocalDate ordered = LocalDate.of(2026, 11, 1);
        load(order("", ordered));
        round("2026-12-10");
        assertThat(signedIn(ANNA).get("/requests").text("#requests"))
                .contains("Late installation", "Penalty: 1,350 Ft");
        load(order("2026-12-05", ordered));
        round("2026-12-11");
        assertThat(payouts()).isEqualTo("penalty 600");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-02, operator, ''",
        "2026-11-03, operator, fee_refund 2700",
        "2026-11-03, lost, ''",
        "'', operator, ''"
    })
    void overFortyEightHoursOfOurSuspensionRefundTheMonthsFee(String until, String reason, String paid) {
        startWith(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("plans", "m,2026-01-01,Mobil M 2017,3000")
                .add("holds", "m,suspended,2026-10-31," + until + "," + reason));
        round("2026-12-10");
        round("2026-12-11");
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void aNewlyAgreedDayCountsAndAnOrderAbandonedLongAgoDoesNot() {
        startWith(order("", LocalDate.of(2026, 11, 1)).add("contracts", "old," + ANNA + ",tv,,,,,,2019-01-01"));
        round("2026-12-10");
        load(new Feeds().add("contracts", "net," + ANNA + ",internet,2026-12-09,,,,,2026-11-01,2026-12-08"));
        round("2026-12-11");
        assertThat(payouts()).isEqualTo("penalty 150");
        assertThat(signedIn(ANNA).get("/requests").page().select("#requests a")).hasSize(1);
        assertThatThrownBy(() -> load(new Feeds().person(BEA).add("contracts", "net," + BEA + ",internet")))
                .hasMessageContaining("has a history");
    }

    private void round(String day) {
        clock.setDay(day);
        beans.getBean(DailyRound.class).run();
    }

    private static Feeds order(String activated, LocalDate ordered) {
        return new Feeds().person(ANNA).add("contracts", "net," + ANNA + ",internet," + activated + ",,,,," + ordered);
    }
}
