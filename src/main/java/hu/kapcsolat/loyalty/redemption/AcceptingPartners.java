package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;

/** Tells the rewards page which partners take the card. */
public interface AcceptingPartners {
    /** The lines say what its card discounts are, and whether it takes points. */
    record Listing(String name, List<Phrase> lines) {}

    List<Listing> listings();
}
