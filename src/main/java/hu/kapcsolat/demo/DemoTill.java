package hu.kapcsolat.demo;

import hu.kapcsolat.card.CardNumber;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.card.Pins;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.till.Partner;
import hu.kapcsolat.till.Partners;
import org.springframework.stereotype.Component;

/** The made-up shop, card and PIN that docs/till-api.md walks through. */
@Component
@DemoOnly
class DemoTill {
    static final String CARD_NUMBER = "9000000000000001";
    private static final String PIN = "740";
    private static final String KEY = "demo-key.for-made-up-customers";

    private final Partners partners;
    private final HeldCards heldCards;
    private final Pins pins;
    private final Transactions transactions;

    DemoTill(Partners partners, HeldCards heldCards, Pins pins, Transactions transactions) {
        this.partners = partners;
        this.heldCards = heldCards;
        this.pins = pins;
        this.transactions = transactions;
    }

    void setUp() {
        if (partners.all().isEmpty()) {
            transactions.run(() -> {
                HeldCard held =
                        heldCards.withNumber(new CardNumber(CARD_NUMBER)).orElseThrow();
                pins.set(held.card(), PIN, held.account().lead().customer());
                partners.save(new Partner("minta-bolt", "Minta Bolt", 5000, 600));
                partners.installKey("minta-bolt", KEY);
            });
        }
    }
}
