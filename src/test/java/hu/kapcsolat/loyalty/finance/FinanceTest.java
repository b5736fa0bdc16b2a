package hu.kapcsolat.loyalty.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.bundle.pricing.DiscountTotals;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.redemption.RedemptionType;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.portal.overview.MembersExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FinanceTest extends SpendingTest {
    @BeforeEach
    void novemberIsClosed() {
        load(new Feeds()
                .person(ANNA, ANNA_TOO, BEA)
                .goldSim("m", ANNA, 1000)
                .goldSim("n", ANNA_TOO, 10)
                .goldSim("b", BEA, 70)
                .add("points", ANNA + ",m,2024-12-01,500")
                .add("plans", "m,2026-01-01,Mobil S 2017,3290,,290,2027-12-31")
                .add("registrations", ANNA + "," + ANNA_TOO + ",2026-01-01")
                .add("offers", "mug,Bögre,Mug,30,2026-01-01")
                .charges("m", "2026-11", "2027-01", 5000));
        close("2026-11");
    }

    @Test
    void eachMovementCountsInTheMonthThatItBelongsTo() {
        reverse(spend(ANNA, 200), 50L);
        buy(new Purchase(RedemptionType.OFFER, 30, Phrase.text("Mug"), "mug", null));
        buy(new Purchase(RedemptionType.BILL_CREDIT, 20, Phrase.text("Credit"), null, null));
        addPoints(ANNA, 5);
        load(new Feeds().charges("m", "2026-11", "2026-11", 6000));
        repair();
        clock.setDay("2027-01-01");
        spend(ANNA, 7);
        withdrawCard(BEA);
        close("2026-12");
        clock.setDay("2027-02-01");
        close("2027-01");

        assertThat(statement("2026-11"))
                .contains("opening,1580,1580", "earned,100,100", "repaired,0,0", "closing,1680,1680");
        assertThat(statement("2026-12"))
                .containsExactly(
                        "opening,1680,1680",
                        "earned,100,100",
                        "campaigns,0,0",
                        "adjusted,5,5",
                        "repaired,20,20",
                        "spent_bill_credit,-20,-20",
                        "spent_offer,-30,-30",
                        "spent_till,-200,-200",
                        "returned,50,50",
                        "expired,-300,-300",
                        "forfeited,0,0",
                        "closing,1305,1305");
        assertThat(statement("2027-01")).contains("spent_till,-7,-7", "forfeited,-70,-70", "closing,1333,1333");
        assertThat(beans.getBean(LedgerCheck.class).run().points()).isEqualTo(1333);
        assertThat(rows(csv -> beans.getBean(FinanceService.class).writePartners(csv, YearMonth.of(2026, 12))))
                .last()
                .isEqualTo("2026-12,shop,200,50,150,150");

        beans.getBean(DiscountTotals.class).countMissing();
        Visitor finance = staff(StaffRole.FINANCE);
        Visitor.Answer page = finance.get("/staff/admin/points?month=2026-12");
        assertThat(page.text("#statement")).contains("December 2026", "Closing 1,305 1,305 Ft");
        assertThat(page.text("#partners")).contains("shop", "150 Ft");
        assertThat(page.text("#discounts")).contains("For a fixed term 290 Ft");
        assertThat(page.text("#expired")).contains("December 2026 60%");
        assertThat(finance.get(page.page().select("#download").attr("href")).body())
                .contains("closing;1305;1305");
    }

    @Test
    void balancesThatComeLateChangeNoStatementThatIsSignedOff() {
        List<String> november = statement("2026-11");
        load(new Feeds().person("300000001").goldSim("late", "300000001", 40).add("points", BEA + ",b,2026-01-01,75"));
        repair();
        clock.setDay("2027-01-01");
        close("2026-12");

        assertThat(statement("2026-11")).isEqualTo(november);
        assertThat(statement("2026-12")).contains("opening,1680,1680", "carried_over,45,45", "repaired,0,0");
    }

    @Test
    void aMonthThatIsNotClosedHasNoStatement() {
        assertThatThrownBy(() -> statement("2026-12")).hasMessageContaining("The closed months are 2026-11 to 2026-11");
    }

    @Test
    void theMembersOfEachAccountCountedOnceComeToTheClosing() {
        assertThat(rows(csv -> beans.getBean(MembersExport.class).writeTo(csv, Progress.SILENT)).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .map(row -> row[8] + " " + row[5])
                        .distinct())
                .containsExactly(ANNA + "-m 1610", BEA + "-b 70");
    }

    private void buy(Purchase purchase) {
        beans.getBean(RedemptionService.class).spend(new CustomerId(ANNA), cardOf(ANNA), purchase);
    }
}
