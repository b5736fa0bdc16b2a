package hu.kapcsolat.feed.applying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anna's Gold SIM "m" earns 100 a month from July, and her Gold home 40. Bea has a Gold SIM with no bills. September is closed. */
class UndatedValuesTest extends EngineTest {

    @BeforeEach
    void threeMonthsAreClosed() {
        load(new Feeds()
                .person(ANNA, BEA)
                .goldSim("m", ANNA, 0)
                .goldSim("b", BEA, 0)
                .add("contracts", "net," + ANNA + ",internet,2026-01-01")
                .add("levels", ANNA + ",,gold,2026-01-01")
                .charges("m", "2026-07", "2026-11", 5000)
                .charges("net", "2026-07", "2026-11", 5000));
        close("2026-09");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            earns_points,        no,       ,           300 200 0
            earns_points,        no,       2026-08-31, 100 200 0
            earns_points,        no,       2026-11-01, 400 200 0
            earns_points,        no,       2027-01-01, 500 200 0
            parent_contract_id,  b,        ,           300 200 200
            parent_contract_id,  b,        2020-01-01, 0 200 500
            kind,                business, ,           500 120 0
            kind,                business, 2026-09-01, 500 80 0
            framework_agreement, yes,      ,           300 120 0
            framework_agreement, yes,      2026-08-01, 100 40 0
            """)
    void aNewValueCountsFromTheFirstOpenMonthOrFromItsDate(String column, String value, String from, String balances) {
        send(column, value, from);
        assertThat(awaitingRepair() > 0).isEqualTo(from != null && from.compareTo("2026-10") < 0);

        close("2026-11");
        assertThat(balances()).isEqualTo(balances);
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");

        undo();
        close("2026-11");
        assertThat(balances()).as("after an undo").isEqualTo("500 200 0");
    }

    @Test
    void theSameValueWithADateReachesBackOnceAndThatCanBeUndone() {
        send("earns_points", "no", null);
        assertThat(notices()).last().asString().contains("counts from the first open month", "valid_from");
        send("earns_points", "no", "2026-08-01");
        assertThat(said).contains("  valid_from: 1 earlier change dated back");
        repair();
        send("earns_points", "no", "2026-08-01");
        assertThat(awaitingRepair()).isZero();
        assertThat(balances()).isEqualTo("100 120 0");

        undo();
        close("2026-11");
        assertThat(balances()).isEqualTo("300 200 0");
    }

    @Test
    void aDateIsOnlyForTheColumnsOfItsOwnFile() {
        send("parent_contract_id", "b", null);
        send("earns_points", "yes", "2020-01-01");

        close("2026-11");
        assertThat(balances()).isEqualTo("300 200 200");
    }

    @Test
    void theEndOfAFrameworkAgreementEarnsNothingForItsMonths() {
        send("framework_agreement", "yes", null);
        close("2026-10");
        send("framework_agreement", "no", null);
        close("2026-11");

        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");
        assertThat(balances()).isEqualTo("300 120 0");
    }

    @Test
    void ofTwoChangesInOneMonthOnlyTheSecondIsUndone() {
        send("parent_contract_id", "b", null);
        send("parent_contract_id", "net", null);
        close("2026-11");
        undo();

        close("2026-11");
        assertThat(balances()).isEqualTo("300 200 200");
    }

    @Test
    void aFrameworkAgreementCannotBeSentAhead() {
        assertThatThrownBy(() -> send("framework_agreement", "yes", "2026-12-11"))
                .hasMessageContaining("line 2, column valid_from: a framework agreement cannot");
    }

    private void send(String column, String value, String from) {
        boolean ofCustomer = column.equals("kind") || column.equals("framework_agreement");
        load(Feeds.file(
                ofCustomer ? "customers.csv" : "contracts.csv",
                "%s,%s,valid_from\n%s,%s,%s\n"
                        .formatted(
                                ofCustomer ? "customer_id" : "contract_id",
                                column,
                                ofCustomer ? ANNA : "m",
                                value,
                                Objects.toString(from, ""))));
    }

    private String balances() {
        return balance(ANNA, "m") + " " + balance(ANNA, "") + " " + balance(BEA, "b");
    }
}
