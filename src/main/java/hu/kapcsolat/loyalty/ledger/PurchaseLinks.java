package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.util.Map;

/**
 * What the ledger's entries do not say of purchases, by reference.
 * @param buyers the unit of whoever bought in the portal; a till knows only the card
 * @param reversed the purchase that each reversal was of
 */
public record PurchaseLinks(Map<String, UnitId> buyers, Map<String, String> reversed) {}
