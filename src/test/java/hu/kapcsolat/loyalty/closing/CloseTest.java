package hu.kapcsolat.loyalty.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A net bill of 5,000 Ft scores a young SIM 100. */
class CloseTest extends EngineTest {

    @Test
    void aSubscribersLifeFromFirstBillToForfeit() {
        clock.setDay("2027-03-10");
        startWith(new Feeds().person(ANNA).sim("m", ANNA).charges("m", "2026-01", "2026-12", 5000));

        close("2026-07");
        assertThat(member(ANNA, "m")).as("the SIM is still too new").isEqualTo("none,none,no,0,,");
        close("2026-08");
        assertThat(member(ANNA, "m"))
                .as("a level won in this close earns nothing yet")
                .isEqualTo("gold,gold,yes,0,,");
        close("2026-10");
        assertThat(member(ANNA, "m")).isEqualTo("gold,gold,yes,200,2028-10-31,100");

        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,2026-11-30"));
        close("2026-11");
        assertThat(member(ANNA, "m")).isEqualTo("none,none,no,0,,");
        assertThat(ledger())
                .endsWith(
                        "100000001-3,100000001,m,2026-12-01,credit,100,2026-11,m,2028-12-31,,0,",
                        "100000001-4,100000001,m,2026-12-01,forfeit,-300,,,,100000001-1:-100|100000001-2:-100|100000001-3:-100,0,");
    }

    @ParameterizedTest
    @CsvSource({"2026-11-01, 2026-11-29, 100", "2026-11-30, 2026-11-30, 0", "2026-12-01, '', 100"})
    void onlyAHoldOnTheMonthsLastDayStopsItsPoints(String from, String until, int expected) {
        startWith(anna().add("holds", "m,restricted," + from + "," + until));
        close("2026-11");

        assertThat(balance(ANNA, "m")).isEqualTo(expected);
    }

    @Test
    void someUnitsWinLevelsButNeverEarn() {
        startWith(new Feeds()
                .add("customers", BEA + ",business,Minta Kft.", ANNA + ",individual,Minta Anna,,,yes")
                .add(
                        "contracts",
                        "tv," + BEA + ",tv,2020-01-01",
                        "no," + BEA + ",mobile,2020-01-01,,,no",
                        "fw," + ANNA + ",mobile,2020-01-01")
                .add("registrations", ANNA + ",,2026-01-01")
                .charges("tv", "2026-01", "2026-11", 20_000)
                .charges("no", "2026-01", "2026-11", 5000)
                .charges("fw", "2026-01", "2026-11", 20_000));
        close("2026-11");

        assertThat(members())
                .endsWith(
                        ANNA + ",fw,none,none,no,0,,",
                        BEA + ",,platinum,platinum,yes,0,,",
                        BEA + ",no,gold,gold,yes,0,,");
    }

    @ParameterizedTest
    @CsvSource({"true, true, 100, 0", "false, true, 0, 100", "true, false, 0, 0"})
    void aCompanionEarnsOnItsOwnLevelForAParentThatHasOne(
            boolean parentGold, boolean companionGold, int parentGets, int companionGets) {
        Feeds feeds = new Feeds()
                .person(ANNA, BEA)
                .sim("p", ANNA)
                .add("contracts", "c," + BEA + ",mobile,2026-01-01,,p")
                .charges("c", "2026-11", "2026-11", 5000);
        if (parentGold) {
            feeds.add("levels", ANNA + ",p,gold,2026-01-01");
        }
        if (companionGold) {
            feeds.add("levels", BEA + ",c,gold,2026-01-01");
        }
        load(feeds);
        close("2026-11");

        assertThat(List.of(balance(ANNA, "p"), balance(BEA, "c")))
                .containsExactly((long) parentGets, (long) companionGets);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-30, 'gold,premium,yes,200,2028-12-31,200'", "2026-12-01, 'gold,gold,yes,100,2028-12-31,100'"})
    void aRegistrationDeclaredByTheLastDayLetsEveryUnitEarn(String declared, String expected) {
        startWith(anna().person(ANNA_TOO)
                .sim("n", ANNA_TOO)
                .charges("n", "2026-11", "2026-11", 5000)
                .add("registrations", ANNA_TOO + "," + ANNA + "," + declared));
        assertThat(member(ANNA, "m"))
                .as("an imported registration waits for the close")
                .startsWith("gold,gold");

        close("2026-11");

        assertThat(member(ANNA, "m")).isEqualTo(expected);
    }

    @Test
    void aUnifiedAccountKeepsItsPointsFrozenUntilItsLastUnitEnds() {
        startWith(new Feeds()
                .person(ANNA)
                .add(
                        "contracts",
                        "m," + ANNA + ",mobile,2026-01-01,2026-10-05",
                        "n," + ANNA + ",mobile,2026-01-01,2026-11-05",
                        "later," + ANNA + ",tv")
                .add("levels", ANNA + ",m,gold,2026-01-01")
                .add("registrations", ANNA + ",,2026-01-01")
                .charges("n", "2026-10", "2026-11", 5000));

        close("2026-10");
        assertThat(member(ANNA, "n")).isEqualTo("none,none,no,100,2028-11-30,100");
        close("2026-11");
        assertThat(member(ANNA, "n")).isEqualTo("none,none,no,0,,");
    }

    @Test
    void lotsLeaveTheBalanceAfterTheirLastDayAndTheLedgerAtTheClose() {
        startWith(anna().add("points", ANNA + ",m,2024-11-01,70", ANNA + ",m,2024-11-30,5", ANNA + ",m,2024-12-01,30"));

        clock.set(Instant.parse("2026-11-30T22:59:59Z"));
        assertThat(member(ANNA, "m")).endsWith(",105,2026-11-30,75");
        clock.set(Instant.parse("2026-11-30T23:30:00Z"));
        assertThat(member(ANNA, "m")).as("at 00:30 in Budapest").endsWith(",30,2026-12-31,30");

        close("2026-11");
        assertThat(ledger())
                .filteredOn(row -> row.contains(",expiry,"))
                .singleElement()
                .asString()
                .endsWith(",-75,,,,100000001-1:-70|100000001-2:-5,0,");
    }

    @ParameterizedTest
    @CsvSource({
        "m, restricted, 2026-12-10, 2026-12-10, no",
        "m, restricted, 2026-12-01, 2026-12-09, yes",
        "m, restricted, 2026-12-11, '', yes",
        "n, suspended, 2026-12-01, '', yes",
        "n, over_limit, 2026-12-01, '', no"
    })
    void spendingNeedsALevelFreeOfHoldsAndNoDebtOnAnyId(
            String contract, String kind, String from, String until, String expected) {
        startWith(anna().person(ANNA_TOO)
                .sim("n", ANNA_TOO)
                .add("registrations", ANNA + "," + ANNA_TOO + ",2026-01-01")
                .add("holds", String.join(",", contract, kind, from, until)));
        close("2026-11");

        assertThat(member(ANNA_TOO, "n")).startsWith("none,premium," + expected);
    }

    @ParameterizedTest
    @CsvSource({"2701, '', 2029-01-01", "2702, '', 2027-02-01", "2701, 2026-11-20, 2027-01-01", "2608, '', 2028-11-01"})
    void aCardRenewsBeforeItRunsOutUnlessAHoldAffectsIt(String expires, String overdueFrom, LocalDate expected) {
        clock.setDay("2026-06-10");
        startWith(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .charges("m", "2026-11", "2026-11", 1)
                .add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001," + expires));
        if (!overdueFrom.isEmpty()) {
            load(new Feeds().add("holds", "m,overdue," + overdueFrom));
        }
        clock.setDay("2026-12-10");
        close("2026-11");

        assertThat(jdbc.sql("SELECT expires FROM card WHERE card_number = '9000000000000001' AND stopped_on IS NULL")
                        .query(LocalDate.class)
                        .single())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12, 2026-12: the month is not over",
        "2026-11, 2026-10: it has no charges",
        "2026-08, 2026-08: it has no charges"
    })
    void aCloseThatCannotFinishDoesNotStart(String month, String message) {
        startWith(anna().charges("m", "2026-09", "2026-09", 1).charges("m", "2026-12", "2026-12", 1));
        var before = everyRow();

        assertThatThrownBy(() -> close(month))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
        assertThat(everyRow()).isEqualTo(before);
    }

    @Test
    void closingAgainDoesNothing() {
        load(anna());
        close("2026-11");
        var before = everyRow();

        close("2026-11");

        assertThat(everyRow()).isEqualTo(before);
        assertThat(said).last().isEqualTo("2026-11 is already closed.");
    }

    @Test
    void theLedgerCannotBeRewrittenAndCheckSeesADamagedLot() {
        startWith(anna());
        close("2026-11");

        assertThatThrownBy(() -> jdbc.sql("UPDATE ledger_entry SET points = 1").update())
                .hasMessageContaining("append-only");
        assertThatThrownBy(() -> jdbc.sql("DELETE FROM ledger_entry").update()).hasMessageContaining("append-only");
        jdbc.sql("UPDATE lot SET remaining = 99").update();
        jdbc.sql("UPDATE score SET score = 101").update();
        assertThat(ledgerFaults())
                .containsExactly(
                        "Lot 100000001-1 holds 99, but its entries give 100",
                        "Unit 100000001 m earned 101 for 2026-11, but was credited 100",
                        "Account 100000001 m has a balance of 100 in the ledger and 99 in lots and debt",
                        "The running total of lots usable through 2028-12-31 is 100, but they come to 99");
    }

    private static Feeds anna() {
        return new Feeds().person(ANNA).goldSim("m", ANNA, 0).charges("m", "2026-11", "2026-11", 5000);
    }
}
