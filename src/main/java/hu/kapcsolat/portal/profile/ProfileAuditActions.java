package hu.kapcsolat.portal.profile;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about a subscriber's own data. */
public final class ProfileAuditActions {

    static final AuditAction CONTACT_CHANGED = new AuditAction("contact_changed");
    public static final AuditAction DATA_DOWNLOADED = new AuditAction("data_downloaded");

    private ProfileAuditActions() {}
}
