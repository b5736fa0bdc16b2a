package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.audit.AuditAction;

/** What the audit trail records about sign-ins, passwords and staff look-ups. */
public final class SignInAuditActions {

    public static final AuditAction SIGNED_IN = new AuditAction("signed_in");
    public static final AuditAction SIGNED_OUT = new AuditAction("signed_out");
    public static final AuditAction SIGN_INS_ENDED = new AuditAction("sign_ins_ended");
    public static final AuditAction WRONG_PASSWORD = new AuditAction("wrong_password");
    public static final AuditAction WRONG_CODE = new AuditAction("wrong_code");
    public static final AuditAction CODE_SENT = new AuditAction("code_sent");
    public static final AuditAction PASSWORD_SET = new AuditAction("password_set");
    public static final AuditAction DEVICE_ADDED = new AuditAction("device_added");
    public static final AuditAction DEVICE_FORGOTTEN = new AuditAction("device_forgotten");
    public static final AuditAction SECOND_STEP_ASKED = new AuditAction("second_step_asked");

    public static final AuditAction LOOKED_UP = new AuditAction("looked_up");

    public static final AuditAction ACCESS_DENIED = new AuditAction("access_denied");
    public static final AuditAction KEY_REFUSED = new AuditAction("key_refused");
    public static final AuditAction PASSKEY_REFUSED = new AuditAction("passkey_refused");
    static final AuditAction TRY_BARRED = new AuditAction("try_barred");

    private SignInAuditActions() {}
}
