package hu.kapcsolat.portal.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgentTest extends ServiceDeskTest {
    private static final String PAGE = "/staff/customers/" + ANNA;

    private Visitor agent;

    @BeforeEach
    void annaHasAGoldCard() {
        startWith(new Feeds()
                .add(
                        "customers",
                        ANNA + ",individual,Szőke Anna,1970-01-01",
                        ANNA_TOO + ",individual,Soke Anna,1970-01-01")
                .add("contracts", "m," + ANNA + ",mobile,2026-01-01,,,,06300000001")
                .add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001")
                .add("points", ANNA + ",m,2026-01-01,100"));
        agent = agent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 000 001", "szoke a", "+36 30 000 0001", "9000-0000-0000-0001"})
    void aCustomerIsFoundAndTheLookUpRecorded(String term) {
        assertThat(agent.post("/staff", "term", term).location()).isEqualTo(PAGE);
        assertThat(trail())
                .contains("staff:agent,looked_up," + ANNA + ",search")
                .doesNotContain("9000");
        assertThat(agent.post("/staff", "term", "%").text()).contains("Nobody matches");
    }

    @Test
    void staffReadTheSubscribersOwnPages() {
        agent.post(PAGE + "/view");
        assertThat(agent.get("/points").text("main"))
                .isEqualTo(signedIn(ANNA).get("/points").text("main"));
        assertThat(trail()).contains("staff:agent,looked_up," + ANNA + ",/points");
        assertThat(agent.get("/account/data.json").status()).isEqualTo(403);
    }

    @Test
    void aFormAboutACustomerIsRecordedUnderThem() {
        agent.get(PAGE + "/points");

        assertThat(trail()).contains("staff:agent,looked_up," + ANNA + "," + PAGE + "/points");
        assertThat(agent.post(PAGE + "/cards/" + cardOf(ANNA) + "/block").text())
                .contains("There is a problem", "•••• 0001");
    }

    @Test
    void aCodeFromStaffLetsSomeoneWithoutEmailChooseAPassword() {
        String code = agent.secretFrom(PAGE + "/code", "identified", "true");
        Visitor anna = stranger();
        anna.post("/reset", "customerId", ANNA, "hasCode", "true");
        assertThat(anna.post("/reset/code", "code", code, "newPassword", "73915", "repeated", "73915")
                        .location())
                .isEqualTo("/");
        assertThat(trail()).contains("staff:agent,code_sent");
    }

    @Test
    void askingForMailBuysNoMoreGuessesAtACodeFromStaff() {
        load(Feeds.file("contracts.csv", "contract_id,phone_number\nm,\n"));
        String code = agent.secretFrom(PAGE + "/code", "identified", "true");
        Visitor guesser = stranger();
        guesser.post("/reset", "customerId", ANNA, "hasCode", "true");
        String wrong = "0000-0000";
        IntStream.range(0, 5)
                .forEach(
                        any -> guesser.post("/reset/code", "code", wrong, "newPassword", "73915", "repeated", "73915"));

        guesser.post("/reset", "customerId", ANNA);

        assertThat(guesser.post("/reset/code", "code", code, "newPassword", "73915", "repeated", "73915")
                        .problems())
                .contains("has had its five tries");
    }

    @Test
    void anAdjustmentIsPostedOnceWithItsReasonAndCannotOverdraw() {
        agent = agent.onOnePage();
        adjust("?confirm=", "add", 50);
        adjust("?confirm=", "add", 50);
        assertThat(adjust("?confirm=", "take", 151).status()).isEqualTo(422);
        adjust("?confirm=", "take", 120);
        assertThat(member(ANNA, "m")).endsWith(",30,2028-12-31,30");
        assertThat(signedIn(ANNA).get("/points").text("#statement")).contains("Adjustment Goodwill");
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void anAdjustmentsReviewShowsTheBalanceAfterItAndPostsNothing() {
        assertThat(adjust("", "take", 100).text("#asked")).contains("Goodwill", "from 100 points to 0 points");
        assertThat(adjust("", "take", 101).status()).isEqualTo(422);
        assertThat(adjust("?change=", "add", 7).value("points")).isEqualTo("7");
        assertThat(balance(ANNA, "m")).isEqualTo(100);
    }

    @Test
    void aBlockKeepsThePointsAndAWithdrawalEndsEverythingEvenForAnOpenMonth() {
        String card = PAGE + "/cards/" + cardOf(ANNA);
        assertThat(agent.get(card + "/withdraw").text()).contains("100 points");
        assertThat(agent.post(card + "/withdraw", "reason", "Misuse").text())
                .contains("100 points", "Misuse", "all of its points are forfeited");
        assertThat(member(ANNA, "m")).startsWith("gold,gold,yes,100");
        String receipt =
                agent.post(card + "/block", "reason", "Stolen", "confirm", "").location();
        assertThat(agent.get(receipt).text()).contains("A-", "The reason: Stolen");
        assertThat(signedIn(ANNA).get("/cards").text()).contains("Blocked");
        assertThat(balance(ANNA, "m")).isEqualTo(100);
        agent.post(card + "/withdraw", "reason", "Misuse", "confirm", "");
        load(new Feeds().charges("m", "2026-11", "2026-11", 50_000));
        close("2026-11");
        assertThat(member(ANNA, "m")).isEqualTo("none,none,no,0,,");
    }

    @Test
    void aShopUnifiesOnlyOnePersonsIds() {
        String[] form = {"other_id", ANNA_TOO, "card_address", "Fő utca 1.", "identified", "true", "declared", "true"};
        assertThat(agent.post(PAGE + "/unify", form).problems()).contains("do not match");
        assertThat(agent.post(PAGE + "/unify?confirm=", form).problems()).contains("do not match");
        load(new Feeds().add("customers", ANNA_TOO + ",individual,Szőke Anna,1970-01-01"));
        Visitor.Answer review = agent.post(PAGE + "/unify", form);
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA_TOO)))
                .last()
                .asString()
                .contains("staff:agent,looked_up");
        assertThat(review.text("#joint")).isEqualTo("100 points");
        assertThat(member(ANNA, "m")).startsWith("gold,gold");

        String receipt = agent.post(PAGE + "/unify?confirm=", form).location();
        assertThat(agent.get(receipt).text("#reference")).startsWith("U-");
        assertThat(member(ANNA, "m")).startsWith("gold,premium");
    }

    private Visitor.Answer adjust(String button, String direction, int points) {
        return agent.post(
                PAGE + "/points" + button,
                "account",
                ANNA + "-m",
                "direction",
                direction,
                "points",
                Integer.toString(points),
                "reason",
                "Goodwill");
    }

    private String trail() {
        return String.join("\n", rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)));
    }
}
