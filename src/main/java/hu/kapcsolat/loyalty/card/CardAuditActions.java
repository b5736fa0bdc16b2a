package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about cards and PINs. */
public final class CardAuditActions {

    public static final AuditAction WRONG_PIN = new AuditAction("wrong_pin");
    public static final AuditAction PIN_SET = new AuditAction("pin_set");
    public static final AuditAction CARD_CHANGED = new AuditAction("card_changed");
    public static final AuditAction CARD_CHECKED = new AuditAction("card_checked");

    private CardAuditActions() {}
}
