package hu.kapcsolat.portal.unification;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about unified handling. */
public final class UnificationAuditActions {

    public static final AuditAction UNIFIED = new AuditAction("unified");

    static final AuditAction CONFIRMED = new AuditAction("registration_confirmed");
    static final AuditAction REMOVED = new AuditAction("registration_removed");

    private UnificationAuditActions() {}
}
