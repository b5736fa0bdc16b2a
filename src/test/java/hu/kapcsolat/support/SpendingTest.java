package hu.kapcsolat.support;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.redemption.ReturnService;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.loyalty.till.Partner;
import hu.kapcsolat.loyalty.till.PartnerService;
import org.springframework.test.web.servlet.MockMvc;

/** Tests that spend. */
public abstract class SpendingTest extends EngineTest {
    protected static final String PIN = "740";

    protected Till till(String partnerId, int limit, int perMinute) {
        PartnerService partners = beans.getBean(PartnerService.class);
        partners.save(new Partner(partnerId, "Minta Bolt", limit, perMinute));
        return new Till(beans.getBean(MockMvc.class), partners.issueKey(partnerId));
    }

    protected AccountCard accountCard(String customerId) {
        return beans.getBean(CardFinder.class).of(new CustomerId(customerId)).get(0);
    }

    /** Gives the customer's card its own PIN, and returns the card's number. */
    protected String withPin(String customerId) {
        AccountCard held = accountCard(customerId);
        beans.getBean(PinService.class)
                .set(held.card(), PIN, held.account().lead().customer());
        return held.card().number().digits();
    }

    /** Spends without the pages or the API, as the partner "shop". */
    protected RedemptionResult spend(String customerId, long points) {
        return beans.getBean(RedemptionService.class)
                .spend(
                        new CustomerId(customerId),
                        accountCard(customerId).card().id(),
                        Purchase.atTill(points, new PartnerId("shop"), "Minta Bolt"));
    }

    protected RedemptionResult reverse(RedemptionResult purchase, Long points) {
        return beans.getBean(ReturnService.class)
                .reverse(new PartnerId("shop"), ((RedemptionResult.Completed) purchase).reference(), points);
    }

    protected void withdrawCard(String customerId) {
        staff(StaffRole.AGENT)
                .post(
                        "/staff/customers/" + customerId + "/cards/" + cardOf(customerId) + "/withdraw",
                        "reason",
                        "Misuse",
                        "confirm",
                        "");
    }

    /** An agent adds them to the account of the customer's SIM "m". */
    protected void addPoints(String customerId, int points) {
        staff(StaffRole.AGENT)
                .post(
                        "/staff/customers/" + customerId + "/points",
                        "account",
                        customerId + "-m",
                        "direction",
                        "add",
                        "points",
                        Integer.toString(points),
                        "reason",
                        "Sorry",
                        "confirm",
                        "");
    }

    protected void unify(Visitor visitor, String otherId) {
        visitor.post("/unify", "customerId", otherId, "password", Visitor.PASSWORD);
        String reference = visitor.get("/unify/review").value("reference");
        assertThat(visitor.post("/unify/review", "reference", reference, "address", "Új utca 2.", "declared", "true")
                        .status())
                .isEqualTo(302);
    }
}
