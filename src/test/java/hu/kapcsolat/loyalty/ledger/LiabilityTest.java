package hu.kapcsolat.loyalty.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class LiabilityTest extends SpendingTest {
    @Test
    void theTotalFollowsEveryPostingAndSurvivesBeingSummedUp() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 1000)
                .goldSim("b", BEA, 500)
                .charges("m", "2026-11", "2026-11", 5000));
        LiabilityService liability = beans.getBean(LiabilityService.class);
        close("2026-11");
        reverse(spend(ANNA, 300), 100L);
        spend(BEA, 500);

        assertThat(liability.on(LocalDate.of(2026, 12, 10)).points()).isEqualTo(900);
        liability.compact();
        assertThat(liability.on(LocalDate.of(2026, 12, 10)).points()).isEqualTo(900);
        assertThat(jdbc.sql("SELECT points FROM liability_change")
                        .query(Long.class)
                        .list())
                .containsExactlyInAnyOrder(800L, 100L);
    }
}
