package hu.kapcsolat.portal.unification;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.loyalty.repair.RegroupingService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import org.springframework.stereotype.Component;

/** Carries out what staff decide about a registration: that its IDs are one person's, or that it must go. */
@Component
class RegistrationDecisionService {
    private final CustomerRepository customers;
    private final RegistrationRepository registrations;
    private final RegroupingService regrouping;
    private final BundleWatcher watch;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    RegistrationDecisionService(
            CustomerRepository customers,
            RegistrationRepository registrations,
            RegroupingService regrouping,
            BundleWatcher watch,
            AuditTrail audit,
            TransactionRunner transactions) {
        this.customers = customers;
        this.registrations = registrations;
        this.regrouping = regrouping;
        this.watch = watch;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** Returns the registrations that name the customer or anyone unified with them. */
    List<StoredRegistration> of(CustomerId customerId) {
        return registrations.findAll(customers.groupOf(customerId));
    }

    /** One that was waiting takes effect with the next close. */
    void confirm(Registration registration, String reason) {
        decide(registration, UnificationAuditActions.CONFIRMED, reason, () -> registrations.confirm(registration));
    }

    /** One that was applied parts its IDs at once. */
    void remove(Registration registration, String reason) {
        decide(registration, UnificationAuditActions.REMOVED, reason, () -> {
            registrations.delete(registration);
            regrouping.regroup(registration.customerIds());
        });
    }

    /**  A registration that has gone meanwhile needs nothing more. */
    private void decide(Registration registration, AuditAction action, String reason, Runnable change) {
        transactions.run(() -> {
            CustomerIds ids = customers.lockGroups(registration.customerIds());
            registrations.findAll(ids).stream()
                    .filter(stored -> stored.registration().key().equals(registration.key()))
                    .findFirst()
                    .ifPresent(stored -> {
                        change.run();
                        registration
                                .customerIds()
                                .forEach(id -> audit.record(action, id, registration.key() + ": " + reason));
                        watch.scheduleCheck(ids);
                    });
        });
    }
}
