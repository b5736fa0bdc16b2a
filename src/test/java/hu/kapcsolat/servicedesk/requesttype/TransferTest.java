package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transfers, and the relocations that share their fee and penalty rules. */
class TransferTest extends ContractRequestTest {
    @ParameterizedTest
    @CsvSource({
        "tv/relocation, 2026-10-31, ''",
        "tv/relocation, 2026-11-01, penalty 3000",
        "m/transfer, 2026-10-16, ''",
        "m/transfer, 2026-10-26, penalty 10000"
    })
    void eachLateDayCostsAThirdOfTheFee(String path, String done, String paid) {
        clock.setDay("2026-10-01");
        String request = file(
                path,
                "new_address",
                "Új utca 1.",
                "new_holder",
                "Bea",
                "new_holder_contact",
                "b@example.org",
                "agreed",
                "true");
        clock.setDay("2026-12-10");
        take(request, "resolve", "done_on", done);
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void neitherGoesWithTheOtherNorWithARestrictionOrADebt() {
        file("tv/relocation", "new_address", "Új utca 1.");
        assertThat(review("tv/transfer").text("#objection")).contains("at the same time");
        assertThat(review("tv/relocation").text("#objection")).contains("already open");
        load(new Feeds().add("holds", "net,restricted,2026-12-01"));
        assertThat(review("net/relocation").text("#objection")).contains("restricted");
        assertThat(review("m/transfer", "new_holder", "Bea", "new_holder_contact", "bea@example.org", "agreed", "true")
                        .problems())
                .contains("debt");
    }

    @ParameterizedTest
    @CsvSource({"2026-12-25, false", "2026-12-26, true"})
    void aRelocationThatIsDeferredWithinFifteenDaysOwesNoPenalty(String deferredOn, boolean pays) {
        String relocation = file("net/relocation", "new_address", "Új utca 1.");
        clock.setDay(deferredOn);
        agent().post(
                        "/staff/requests/" + relocation + "/extend",
                        "quarter",
                        "2027-03-31",
                        "message",
                        "No cable there yet");
        clock.setDay("2027-03-10");
        take(relocation, "resolve", "done_on", "2027-03-10");

        assertThat(payouts().startsWith("penalty")).isEqualTo(pays);
    }

    @Test
    void afterADeathASuspensionIsFreeAndAnHeirCanTakeOverADebt() {
        load(new Feeds().add("holds", "net,overdue,2026-12-01"));
        String[] transfer = {
            "new_holder", "Minta Bea", "new_holder_contact", "bea@example.org", "agreed", "true", "death", "true"
        };

        assertThat(review("tel/suspension", "first_day", "2027-01-01", "open_ended", "true", "death", "true")
                        .text())
                .contains("This suspension is free");
        assertThat(review("tel/transfer", transfer).text()).contains("takes on any unpaid bills");
        assertThat(review("tel/transfer", Arrays.copyOf(transfer, 6)).status()).isEqualTo(422);
    }

    @Test
    void aDebtWarnsAnIndividualAndStopsABusiness() {
        load(new Feeds().add("holds", "net,overdue,2026-12-01"));
        assertThat(signedIn(ANNA).get("/services/tel/transfer").text())
                .contains("only to an heir who takes the debt on")
                .doesNotContain("cannot be transferred");

        load(new Feeds().add("customers", ANNA + ",business,Minta Anna"));
        assertThat(signedIn(ANNA).get("/services/tel/transfer").text("#objection"))
                .contains("cannot be transferred while there is a debt");
    }

    @ParameterizedTest
    @CsvSource({"'overdue,2026-11-01,2026-12-09'", "'suspended,2026-12-01'", "'restricted,2026-12-01,,lost'"})
    void aPaidDebtOrAnotherHoldIsNoObstacle(String hold) {
        load(new Feeds().add("holds", "net," + hold));

        assertThat(review(
                                "tel/transfer",
                                "new_holder",
                                "Bea",
                                "new_holder_contact",
                                "bea@example.org",
                                "agreed",
                                "true")
                        .text("#asked"))
                .contains("The fee is");
    }

    @Test
    void itIsPreviewedAsTheContractsEnd() {
        assertThat(review("m/transfer", "new_holder", "Bea", "new_holder_contact", "bea@example.org", "agreed", "true")
                        .text("#preview"))
                .contains("Magenta1 ends for good");
    }

    @Test
    void anEndedContractCannotBeTransferred() {
        load(new Feeds().add("contracts", "tel," + ANNA + ",phone,2012-01-01,2026-12-09"));

        assertThat(offered("tel")).isNotEmpty().doesNotContain("transfer");
    }
}
