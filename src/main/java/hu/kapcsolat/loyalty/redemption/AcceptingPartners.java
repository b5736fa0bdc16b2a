package hu.kapcsolat.loyalty.redemption;

import java.util.List;

/** Tells the rewards page which partners take the card. */
public interface AcceptingPartners {
    List<String> names();
}
