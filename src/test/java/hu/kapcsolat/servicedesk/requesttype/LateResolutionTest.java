package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A request for 28 November is resolved after November's close. Anna's Gold SIM has 5,000 points, and November brought it 180. */
class LateResolutionTest extends ServiceDeskTest {

    @BeforeEach
    void inOctober() {
        clock.setDay("2026-10-20");
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 5000).charges("m", "2026-11", "2026-11", 9000));
    }

    @Test
    void aSuspensionTakesTheMonthsPointsBack() {
        resolveAfterTheClose(file("m/suspension", "first_day", "2026-11-28", "last_day", "2026-12-05"));

        close("2026-11");
        assertThat(balance(ANNA, "m")).isEqualTo(5000);
    }

    @Test
    void aCancellationForfeitsThemAllAndNothingCanBeSpentMeanwhile() {
        resolveAfterTheClose(file("m/cancellation", "last_day", "2026-11-28", "ground", "notice"));
        assertThat(beans.getBean(RedemptionService.class)
                        .spend(
                                new CustomerId(ANNA),
                                cardOf(ANNA),
                                Purchase.atTill(1, new PartnerId("shop"), "Minta Bolt")))
                .isInstanceOf(RedemptionResult.Declined.class);

        close("2026-11");
        assertThat(member(ANNA, "m")).isEqualTo("none,none,no,0,,");
    }

    @Test
    void undoingAnImportThatTouchedTheSameAccountLeavesItWaiting() {
        String request = file("m/suspension", "first_day", "2026-11-28", "last_day", "2026-12-05");
        clock.setDay("2026-12-10");
        close("2026-11");
        load(new Feeds().add("charges", "2026-11,m,9500"));
        take(request, "resolve");

        undo();
        assertThat(awaitingRepair()).isOne();
    }

    private void resolveAfterTheClose(String request) {
        clock.setDay("2026-12-10");
        close("2026-11");
        assertThat(balance(ANNA, "m")).isEqualTo(5180);
        take(request, "resolve");
        assertThat(awaitingRepair()).isOne();
    }
}
