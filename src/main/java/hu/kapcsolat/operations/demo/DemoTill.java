package hu.kapcsolat.operations.demo;

import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.redemption.OfferPictureRepository;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.loyalty.till.Partner;
import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** The made-up shop, card and PIN that docs/api.md walks through, and the offers' pictures. */
@Component
@DemoOnly
class DemoTill {
    static final String CARD_NUMBER = "9000000000000001";
    static final String SHOP = "minta-bolt";
    private static final String PIN = "740";
    private static final String KEY = "demo-key.for-made-up-customers";

    private final PartnerService partners;
    private final CardFinder cardFinder;
    private final PinService pins;
    private final OfferPictureRepository pictures;
    private final TransactionRunner transactions;

    DemoTill(
            PartnerService partners,
            CardFinder cardFinder,
            PinService pins,
            OfferPictureRepository pictures,
            TransactionRunner transactions) {
        this.pictures = pictures;
        this.partners = partners;
        this.cardFinder = cardFinder;
        this.pins = pins;
        this.transactions = transactions;
    }

    void setUp() {
        Stream.of("data.png", "film.png", "concert.png", "speaker.png").forEach(this::addPicture);
        if (partners.all().isEmpty()) {
            AccountCard accountCard =
                    cardFinder.findByNumber(new CardNumber(CARD_NUMBER)).orElseThrow();
            pins.set(accountCard.card(), PIN, accountCard.account().lead().customer());
            transactions.run(() -> {
                partners.save(new Partner(SHOP, "Minta Bolt", 5000, 600));
                partners.installKey(SHOP, KEY);
            });
        }
    }

    private void addPicture(String name) {
        try {
            pictures.save(name, new ClassPathResource("demo/" + name).getContentAsByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
