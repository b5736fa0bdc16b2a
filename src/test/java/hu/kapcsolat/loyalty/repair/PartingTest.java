package hu.kapcsolat.loyalty.repair;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.card.CardType;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anna and Bea are strangers, with 100 and 1,000 points. A mistyped registration names them both. */
class PartingTest extends SpendingTest {
    private static final String KEY = ANNA + "," + BEA;
    private static final String DECISIONS = "/staff/customers/" + BEA + "/registrations";

    @BeforeEach
    void twoStrangers() {
        load(new Feeds()
                .person(ANNA)
                .add("customers", BEA + ",individual,Próba Bea,1980-01-01,bea@example.org")
                .goldSim("a", ANNA, 100)
                .goldSim("b", BEA, 1000)
                .charges("a", "2026-10", "2026-11", 0)
                .charges("b", "2026-10", "2026-11", 5000));
    }

    @Test
    void theRegistrationWaitsUntilStaffConfirmIt() {
        load(new Feeds().add("registrations", KEY + ",2026-10-05"));
        close("2026-10");
        assertThat(member(BEA, "b")).startsWith("gold,gold,yes,1100");

        Visitor agent = staff(StaffRole.AGENT);
        assertThat(agent.get("/staff/registrations").text("#waiting"))
                .contains("100 000 001 with 200 000 001: waits for confirmation");
        assertThat(decide(agent, "confirm", "review").text("#asked"))
                .contains("Minta Anna", "1 January 1970", "Próba Bea", "with the next close");
        decide(agent, "confirm", "confirm");
        close("2026-11");

        assertThat(member(BEA, "b")).startsWith("gold,premium,yes,1300");
        assertThat(joinedStrangers()).isEmpty();
    }

    @Test
    void itStopsWaitingWhenTheCustomersAreCorrected() {
        load(new Feeds().add("registrations", KEY + ",2026-10-05"));

        load(new Feeds().add("customers", BEA + ",individual,MINTA  ANNA,1970-01-01"));
        close("2026-10");

        assertThat(member(BEA, "b")).startsWith("gold,premium");
    }

    @Test
    void checkListsStrangersWhoAreJoinedAlready() {
        join();
        assertThat(joinedStrangers()).isEmpty();

        undo();
        assertThat(member(BEA, "b")).as("an undo parts them too").startsWith("gold,gold");

        join();
        close("2026-11");
        load(new Feeds().add("registrations", KEY + ",2026-10-05,no"));
        assertThat(joinedStrangers()).containsExactly(ANNA + "-" + BEA);
    }

    @Test
    void removingItPartsThemAtOnceAndEachStatementAddsUp() {
        join();
        String jointCard = withPin(ANNA);
        RedemptionResult purchase = spend(ANNA, 400);
        Visitor anna = signedIn(ANNA);

        remove(new Feeds().add("registrations", KEY));

        assertThat(List.of(member(ANNA, "a"), member(BEA, "b")))
                .containsExactly("gold,gold,yes,0,,", "gold,gold,yes,800,2028-01-31,700");
        assertThat(ledgerFaults()).isEmpty();
        assertThat(till("shop", 100, 100).pay(jointCard, PIN, 1).status()).isBetween(400, 499);
        assertThat(accountCard(BEA).card().type()).isEqualTo(CardType.GOLD);
        assertThat(anna.get("/").text()).contains("has been removed").doesNotContain("200 000 001", "Bea");
        assertThat(anna.get("/services/b").status()).isEqualTo(404);
        assertThat(signedIn(BEA).get("/points").text("#statement")).contains("Accounts parted", "−300");

        reverse(purchase, null);
        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(100L, 1100L);
        assertThat(repair()).singleElement().asString().startsWith("Nothing needs a repair");
    }

    @Test
    void staffCanPartThemAndARepairChargesAPurchaseToWhoeverMadeIt() {
        join();
        Visitor anna = signedIn(ANNA);
        withPin(ANNA);
        String review = "/rewards/" + accountCard(ANNA).card().id() + "/review?points=400";
        anna.post(review, "secret", PIN);
        assertThat(balance(BEA, "b")).isEqualTo(800);
        Visitor agent = staff(StaffRole.AGENT).onOnePage();
        decide(agent, "remove", "confirm");
        assertThat(decide(agent, "remove", "confirm").status())
                .as("a second press")
                .isEqualTo(302);
        repair();

        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(-300L, 1100L);
    }

    @ParameterizedTest
    @CsvSource({"add, 1180", "take, 1020"})
    void anAdjustmentStaysWithTheIdOnWhosePageItWasMade(String direction, long points) {
        join();
        staff(StaffRole.AGENT)
                .post(
                        "/staff/customers/" + BEA + "/points",
                        "account",
                        ANNA + "-a",
                        "direction",
                        direction,
                        "points",
                        "80",
                        "reason",
                        "Sorry",
                        "confirm",
                        "");

        remove(new Feeds().add("registrations", KEY));
        close("2026-10");

        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(100L, points);
        assertThat(signedIn(BEA).get("/points").text("#statement")).contains("Sorry");
        assertThat(signedIn(ANNA).get("/points").text("#statement")).doesNotContain("Sorry");
        assertThat(jdbc.sql("SELECT customer_id FROM adjustment")
                        .query(String.class)
                        .single())
                .as("whose erasure takes the reason")
                .isEqualTo(BEA);
    }

    @Test
    void aDebtThatTheOthersPointsPaidIsSettled() {
        close("2026-10");
        spend(BEA, 1100);
        load(new Feeds().add("charges", "2026-10,b,2000", "2026-11,b,0"));
        repair();
        load(new Feeds().add("registrations", KEY + ",2026-11-05,yes"));
        close("2026-11");

        remove(new Feeds().add("registrations", KEY));
        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(40L, 0L);

        repair();
        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(100L, -60L);
    }

    @Test
    void aDebtThatTheOthersPointsPaidInPartIsSettled() {
        close("2026-10");
        spend(ANNA, 60);
        spend(BEA, 1100);
        load(new Feeds().add("charges", "2026-10,b,0", "2026-11,b,0"));
        repair();
        load(new Feeds().add("registrations", KEY + ",2026-11-05,yes"));
        close("2026-11");

        remove(new Feeds().add("registrations", KEY));
        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(0L, -60L);

        repair();
        assertThat(List.of(balance(ANNA, "a"), balance(BEA, "b"))).containsExactly(40L, -100L);
    }

    private void join() {
        load(new Feeds().add("registrations", KEY + ",2026-10-05,yes"));
        close("2026-10");
    }

    private List<String> joinedStrangers() {
        return beans.getBean(LedgerCheck.class).run().joinedStrangers().stream()
                .map(Registration::key)
                .toList();
    }

    private static Visitor.Answer decide(Visitor agent, String decision, String button) {
        return agent.post(
                DECISIONS, "registration", ANNA + "-" + BEA, "decision", decision, "grounds", "Checked", button, "");
    }
}
