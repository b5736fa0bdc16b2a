package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.database.Identifier;

/** Names the shop whose till made a purchase. */
public record PartnerId(String value) implements Identifier {

    @Override
    public String toString() {
        return value;
    }
}
