package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import org.springframework.stereotype.Component;

/** Turns reminders on and off. */
@Component
public class ReminderSettingService {
    private static final AuditAction REMINDERS_SET = new AuditAction("reminders_set");
    private final MessagePreferenceRepository preferences;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    ReminderSettingService(MessagePreferenceRepository preferences, AuditTrail audit, TransactionRunner transactions) {
        this.preferences = preferences;
        this.audit = audit;
        this.transactions = transactions;
    }

    /**
     * Records it as the act of the subscriber {@code by}, even if nobody is signed in.
     *
     * @param how is for the audit trail, and is empty for the portal's own page
     */
    public void set(CustomerId by, CustomerIds ids, boolean wanted, String how) {
        transactions.run(() -> ids.forEach(id -> {
            preferences.setReminders(id, wanted);
            audit.recordAs(
                    () -> Subscriber.ACTOR_PREFIX + by, REMINDERS_SET, id, ((wanted ? "on " : "off ") + how).strip());
        }));
    }
}
