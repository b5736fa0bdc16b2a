package hu.kapcsolat.platform.audit;

/** What was done. Each feature declares its own actions. The code is stored and exported, so it must never change. */
public record AuditAction(String code) {

    /** An administrator changed a setting or started a job. */
    public static final AuditAction ADMINISTERED = new AuditAction("administered");
}
