package hu.kapcsolat.support;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.card.Pins;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.redemption.Outcome;
import hu.kapcsolat.redemption.Purchase;
import hu.kapcsolat.redemption.Redemptions;
import hu.kapcsolat.till.Partner;
import hu.kapcsolat.till.Partners;
import org.springframework.test.web.servlet.MockMvc;

/** Tests that spend. */
public abstract class SpendingTest extends EngineTest {
    protected static final String PIN = "740";

    protected Till till(String partnerId, int limit, int perMinute) {
        Partners partners = beans.getBean(Partners.class);
        partners.save(new Partner(partnerId, "Minta Bolt", limit, perMinute));
        return new Till(beans.getBean(MockMvc.class), partners.issueKey(partnerId));
    }

    protected HeldCard held(String customerId) {
        return beans.getBean(HeldCards.class).of(customerId).get(0);
    }

    /** Gives the customer's card its own PIN, and returns the card's number. */
    protected String withPin(String customerId) {
        HeldCard held = held(customerId);
        beans.getBean(Pins.class).set(held.card(), PIN, held.account().lead().customer());
        return held.card().number().digits();
    }

    /** Spends without the pages or the API, as the partner "shop". */
    protected Outcome spend(String customerId, long points) {
        return beans.getBean(Redemptions.class)
                .spend(
                        customerId,
                        held(customerId).card().id(),
                        Purchase.atTill(points, "shop", "Minta Bolt"),
                        References.next('P'));
    }

    protected Outcome reverse(Outcome purchase, Long points) {
        return beans.getBean(Redemptions.class).reverse("shop", ((Outcome.Done) purchase).reference(), points);
    }

    protected void unify(Visitor visitor, String otherId) {
        visitor.post("/unify", "customerId", otherId, "password", Visitor.PASSWORD);
        String reference = visitor.get("/unify/review").value("reference");
        assertThat(visitor.post("/unify/review", "reference", reference, "address", "Új utca 2.", "declared", "true")
                        .status())
                .isEqualTo(302);
    }
}
