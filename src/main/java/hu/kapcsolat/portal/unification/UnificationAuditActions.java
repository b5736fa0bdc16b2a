package hu.kapcsolat.portal.unification;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about unified handling. */
public final class UnificationAuditActions {

    public static final AuditAction UNIFIED = new AuditAction("unified");

    private UnificationAuditActions() {}
}
