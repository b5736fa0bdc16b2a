package hu.kapcsolat.platform.audit;

/** What the trail records. Subscribers see those that bear on their own security. */
public enum AuditAction {
    SIGNED_IN(true),
    SIGNED_OUT(true),
    SIGN_INS_ENDED(true),
    WRONG_PASSWORD(true),
    WRONG_PIN(true),
    WRONG_CODE(true),
    CODE_SENT(true),
    PASSWORD_SET(true),
    PIN_SET(true),
    PASSKEY_ADDED(true),
    PASSKEY_RENAMED(true),
    PASSKEY_REMOVED(true),
    UNIFIED(true),
    CARD_CHANGED(true),
    CONTACT_CHANGED(true),
    DATA_DOWNLOADED(true),
    REQUEST_FILED(false),
    REQUEST_HANDLED(false),
    LOOKED_UP(false),
    POINTS_ADJUSTED(false),
    ADMINISTERED(false),
    CARD_CHECKED(false),
    BUNDLE_CHANGED(false),
    REMINDERS_SET(false),
    SPENT(false),
    REVERSED(false),
    COMMAND(false);

    private final boolean security;

    AuditAction(boolean security) {
        this.security = security;
    }

    boolean isSecurityEvent() {
        return security;
    }
}
