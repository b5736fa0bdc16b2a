package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.request;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.WaitingPayoutService;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;

/** The operator has set no fee and no interest rate, until a test does. */
class MissingFeeTest extends ServiceDeskTest {

    @BeforeEach
    void noFees() {
        use(new ServiceFees(null, null, null, null, null));
        load(new Feeds().person(ANNA).add("contracts", "tv," + ANNA + ",tv,2020-01-01"));
    }

    @AfterEach
    void setTheFees() {
        use(beans.getBean(ServiceFees.class));
    }

    @Test
    void aLateInstallationsPenaltyWaitsIsNamedAndIsGrantedOnce() {
        load(new Feeds().add("contracts", "net," + ANNA + ",internet,2026-12-01,,,,,2026-10-12"));
        beans.getBean(DailyRound.class).run();

        assertThat(granted()).isEmpty();
        assertThat(problems()).singleElement().asString().contains("KAPCSOLAT_FEES_ENTRY");

        setTheFees();
        assertThat(List.of(granted(), granted())).containsOnly("penalty 3750");
        assertThat(problems()).isEmpty();
    }

    @Test
    void whatIsOwedToSomebodyWhoHasBeenErasedSinceIsStillPaidOut() {
        load(new Feeds()
                .add(
                        "contracts",
                        "net," + ANNA + ",internet,2026-12-01,2026-12-05,,,,2026-10-12",
                        "tv," + ANNA + ",tv,2020-01-01,2026-12-05"));
        beans.getBean(DailyRound.class).run();
        beans.getBean(ErasureService.class).eraseOne(new CustomerId(ANNA), false, AuditTrail.currentActor(), listener);

        setTheFees();

        assertThat(granted()).isEqualTo("repayment 3750");
    }

    @Test
    void aReopenedRequestsPenaltyIsNotGrantedTwice() {
        assertThat(review("tv/relocation", "new_address", "Új utca 1.").text()).contains("will tell you its fee");
        String request = file("tv/relocation", "new_address", "Új utca 1.");
        assertThat(problems()).singleElement().asString().contains("KAPCSOLAT_FEES_RELOCATION");
        clock.setDay("2027-01-11");
        take(request, "resolve", "done_on", "2027-01-11");
        assertThat(request(request).text()).contains("2 late days × the fee ÷ 3");
        signedIn(ANNA).post("/requests/" + request + "/reopen", "message", "Nothing works");

        setTheFees();
        assertThat(granted()).isEmpty();
        take(request, "resolve", "done_on", "2027-01-11");

        assertThat(granted()).isEqualTo("penalty 6000");
    }

    @Test
    void anUpheldSumIsCreditedAtOnceAndItsInterestThroughThatDayLater() {
        load(new Feeds().add("charges", "2026-05,tv,20000,0,25400,SZ-1,2026-06-20,,2026-06-13"));
        String dispute = file(
                "tv/dispute",
                "invoice",
                "2026-05",
                "item",
                "A fee",
                "amount",
                "10000",
                "description",
                "Too much",
                "settlement",
                "credit");
        take(dispute, "resolve", "upheld", "10000", "text", "You are right");
        assertThat(granted()).isEqualTo("credit 10000");

        clock.setDay("2027-06-01");
        setTheFees();

        assertThat(granted()).as("6.5%% a year for 180 days").isEqualTo("credit 10000, credit 321");
    }

    private String granted() {
        beans.getBean(WaitingPayoutService.class).grantAll();
        return payouts();
    }

    private List<String> problems() {
        return beans.getBean(StatusService.class).report().problems();
    }

    private void use(ServiceFees fees) {
        Stream.of(
                        LateInstallation.class,
                        Relocation.class,
                        BillDispute.class,
                        CompensationDetector.class,
                        WaitingPayoutService.class)
                .forEach(type -> ReflectionTestUtils.setField(beans.getBean(type), "fees", fees));
    }
}
