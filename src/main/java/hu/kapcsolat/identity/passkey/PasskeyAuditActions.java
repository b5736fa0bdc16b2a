package hu.kapcsolat.identity.passkey;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about passkeys. */
public final class PasskeyAuditActions {

    public static final AuditAction PASSKEY_ADDED = new AuditAction("passkey_added");
    public static final AuditAction PASSKEY_RENAMED = new AuditAction("passkey_renamed");
    public static final AuditAction PASSKEY_REMOVED = new AuditAction("passkey_removed");

    private PasskeyAuditActions() {}
}
