package hu.kapcsolat.portal.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.redemption.RedemptionType;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.UnattendedTest;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeskToolsTest extends UnattendedTest {
    private static final String ANNAS = "/staff/customers/" + ANNA;

    @BeforeEach
    void annaHasPoints() {
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 1000));
    }

    @Test
    void beyondAnAgentsDailySumASecondPersonApproves() {
        addPoints(ANNA, 3000);
        addPoints(ANNA, 2000);
        addPoints(ANNA, 1);
        assertThat(balance(ANNA, "m")).isEqualTo(6000);
        Visitor agent = staff(StaffRole.AGENT);
        String id = agent.get("/staff/approvals").value("id");

        agent.post("/staff/approvals", "id", id, "approve", "true");
        assertThat(balance(ANNA, "m")).isEqualTo(6000);
        staff(StaffRole.ADMINISTRATOR).post("/staff/approvals", "id", id, "approve", "true");
        staff(StaffRole.ADMINISTRATOR).post("/staff/approvals", "id", id, "approve", "true");
        assertThat(balance(ANNA, "m")).isEqualTo(6001);

        clock.setDay("2026-12-11");
        addPoints(ANNA, 5000);
        assertThat(balance(ANNA, "m")).isEqualTo(11_001);
    }

    @Test
    void aRequestIsHandedOverWithANoteThatOnlyStaffSee() {
        String reference = signedIn(ANNA)
                .post("/services/m/complaint", "description", "Nothing works.", "confirm", "true")
                .reference();
        Visitor colleague = staff(StaffRole.ADMINISTRATOR);
        assertThat(colleague.get("/staff/requests?show=unassigned").text("main"))
                .contains(reference);
        int letters = mail().size();

        staff(StaffRole.AGENT)
                .post(
                        "/staff/requests/" + reference + "/hand-over",
                        "colleague",
                        "administrator",
                        "internal_note",
                        "Calls daily");

        assertThat(colleague.get("/staff/requests?show=unassigned").text("main"))
                .doesNotContain(reference);
        assertThat(colleague.get("/staff/requests?show=mine").text("main")).contains(reference);
        assertThat(colleague.get("/staff/requests/" + reference).text("#notes")).contains("Calls daily");
        assertThat(mail()).hasSize(letters);
        Visitor anna = signedIn(ANNA);
        assertThat(anna.get("/requests/" + reference).text()
                        + anna.get("/account/data.json").text())
                .doesNotContain("Calls daily");
    }

    @Test
    void aPurchaseIsRefundedOnlyUntilBillingHasIt() throws IOException {
        load(new Feeds().add("offers", "mug,Bögre,Mug,300,2026-01-01,,,1,1"));
        Supplier<RedemptionResult> mug = () -> beans.getBean(RedemptionService.class)
                .spend(
                        new CustomerId(ANNA),
                        cardOf(ANNA),
                        new Purchase(RedemptionType.OFFER, 300, Phrase.text("Mug"), "mug", null));
        buyBillCredit(ANNA, 100);
        run();
        buyBillCredit(ANNA, 200);
        assertThat(mug.get()).isInstanceOf(RedemptionResult.Completed.class);
        staff(StaffRole.FINANCE).get("/staff/admin/exports/redemptions.csv");
        Visitor agent = staff(StaffRole.AGENT);
        List<String> refundable =
                agent.get(ANNAS + "/refund").page().select("[name=purchase]").eachAttr("value");

        refundable.forEach(reference -> agent.post(ANNAS + "/refund", "purchase", reference, "confirm", ""));

        assertThat(refundable).hasSize(2);
        assertThat(balance(ANNA, "m")).isEqualTo(900);
        assertThat(signedIn(ANNA).get("/bills").page().select("#coming .amount").eachText())
                .containsExactly("100 Ft");
        runOn("2026-12-11");
        assertThat(collected("redemptions").stream()
                        .mapToLong(row -> Long.parseLong(row.split(",", -1)[7]))
                        .sum())
                .isEqualTo(100);
        assertThat(mug.get())
                .as("it is in stock again, and within the limit")
                .isInstanceOf(RedemptionResult.Completed.class);
        assertThat(repair(ANNA, true).toString()).contains("othing");
    }

    @Test
    void aMembershipThatIsEndedByAgreementIsNotWonBackByEarlierBills() {
        load(new Feeds().charges("m", "2026-01", "2027-07", 9000));
        close("2026-11");

        staff(StaffRole.AGENT).post(ANNAS + "/cards/" + cardOf(ANNA) + "/leave", "reason", "By letter", "confirm", "");

        clock.setDay("2027-07-02");
        close("2027-06");
        assertThat(member(ANNA, "m")).startsWith("none,none,no,0,");
        assertThat(repair(ANNA, true).toString()).contains("othing");
        clock.setDay("2027-08-02");
        close("2027-07");
        assertThat(member(ANNA, "m")).startsWith("gold");
    }
}
