package hu.kapcsolat.loyalty.check;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChecksumRepositoryTest extends SpendingTest {
    @BeforeEach
    void pointsAreCreditedSpentAndCorrected() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 50)
                .goldSim("b", BEA, 50)
                .charges("m", "2026-09", "2026-11", 5000)
                .charges("b", "2026-09", "2026-11", 5000));
        close("2026-09");
        spend(ANNA, 140);
        load(new Feeds().charges("m", "2026-09", "2026-09", 1000));
        close("2026-10");
        load(new Feeds().charges("m", "2026-09", "2026-09", 2000));
        close("2026-11");
    }

    @Test
    void soundFiguresAgree() {
        assertThat(checksums().lotsMatchEntries()).isTrue();
        assertThat(checksums().creditsMatchScores()).isTrue();
    }

    @Test
    void faultsThatCancelOutInAPlainSumAreSeen() {
        jdbc.sql(
                        "UPDATE lot SET remaining = remaining + IF(entry_no = 1, 1, -1) WHERE customer_id = ? AND entry_no <= 2")
                .param(BEA)
                .update();
        jdbc.sql("UPDATE score SET score = score + IF(customer_id = ?, 1, -1) WHERE month = '2026-11-01'")
                .param(BEA)
                .update();

        assertThat(checksums().lotsMatchEntries()).isFalse();
        assertThat(checksums().creditsMatchScores()).isFalse();
        assertThat(ledgerFaults())
                .contains(
                        "Lot 200000001-1 holds 51, but its entries give 50",
                        "Unit 200000001 b earned 101 for 2026-11, but was credited 100");
    }

    private ChecksumRepository checksums() {
        return beans.getBean(ChecksumRepository.class);
    }
}
