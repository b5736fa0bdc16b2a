package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about service requests. */
final class RequestAuditActions {

    static final AuditAction REQUEST_FILED = new AuditAction("request_filed");
    static final AuditAction REQUEST_HANDLED = new AuditAction("request_handled");

    private RequestAuditActions() {}
}
