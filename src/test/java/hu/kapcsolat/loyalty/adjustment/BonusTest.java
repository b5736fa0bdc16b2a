package hu.kapcsolat.loyalty.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BonusTest extends SpendingTest {
    @BeforeEach
    void annaHasAGoldSimAndAPlainOne() {
        load(new Feeds()
                .person(ANNA, BEA)
                .sim("a", ANNA)
                .goldSim("m", ANNA, 100)
                .charges("m", "2026-11", "2026-12", 0));
    }

    @Test
    void itIsCreditedAtOnceAndOnceToTheUnitThatCanSpendIt() {
        load(gift(500, "Merry Christmas"));
        load(gift(500, "Merry Christmas"));

        assertThat(List.of(balance(ANNA, "m"), balance(ANNA, "a"))).containsExactly(600L, 0L);
        assertThat(signedIn(ANNA).get("/points").text("#statement")).contains("Bonus", "Merry Christmas", "+500");
        assertThat(mail())
                .filteredOn(letter -> letter.body().contains("Merry Christmas"))
                .hasSize(1);
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");
    }

    @Test
    void aCorrectionAnUndoAndARemovalAreReplayedOnItsOwnLot() {
        close("2026-11");
        load(gift(5000, "Mery"));
        load(gift(500, "Merry"));
        assertThat(said).anyMatch(line -> line.contains("of 1 account. The next close replays"));
        repair();
        assertThat(member(ANNA, "m")).endsWith("600,2028-01-31,100");
        assertThat(signedIn(ANNA).get("/points").text("#statement")).contains("Bonus corrected", "Merry", "−4,500");

        undo();
        repair();
        assertThat(balance(ANNA, "m")).isEqualTo(5100);

        spend(ANNA, 300);
        remove(gift(0, ""));
        clock.setDay("2027-01-01");
        close("2026-12");
        assertThat(balance(ANNA, "m")).as("what was spent of it is owed").isEqualTo(-200);
        assertThat(statement("2026-12")).contains("campaigns,5000,5000", "repaired,0,0", "closing,4800,4800");

        load(gift(500, "Merry"));
        repair();
        assertThat(balance(ANNA, "m")).isEqualTo(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,100000001,0,Why|cannot be 0 points",
                "x,100000001,100000001,Why|points",
                "x,200000001,5,Why|has no contract",
                "x,100000001,5,|reason",
                "xmas,100000001,5,Why,a|under another contract_id"
            })
    void aDoubtfulRowIsRefused(String row, String message) {
        load(gift(500, "Merry"));

        assertThatThrownBy(() -> load(new Feeds().add("bonuses", row)))
                .hasMessageContaining("bonuses.csv, line 2")
                .hasMessageContaining(message);
        assertThat(ledger()).hasSize(3);
    }

    private static Feeds gift(int points, String reason) {
        return new Feeds().add("bonuses", "xmas," + ANNA + "," + points + "," + reason);
    }
}
