package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Changes a subscriber's contact details (fixed-line terms, 8.5). The e-mail address is what resets the password, so the old one is told of a change.
 */
@Component
class ContactService {
    private static final String KIND = "contact";

    private final CustomerRepository customers;
    private final RegistrationRepository registrations;
    private final RequestFilingService filing;
    private final Messenger messenger;
    private final AuditTrail audit;
    private final DestinationFinder destinations;

    ContactService(
            CustomerRepository customers,
            RegistrationRepository registrations,
            RequestFilingService filing,
            Messenger messenger,
            AuditTrail audit,
            DestinationFinder destinations) {
        this.customers = customers;
        this.registrations = registrations;
        this.filing = filing;
        this.messenger = messenger;
        this.audit = audit;
        this.destinations = destinations;
    }

    void setEmail(CustomerId customerId, String email) {
        change(customerId, "email", email, Customer::email, customers::setEmail);
    }

    void setAddress(CustomerId customerId, String address) {
        change(customerId, "address", address, Customer::address, customers::setAddress);
        registrations.setCardAddress(customers.groupOf(customerId), address);
    }

    private void change(
            CustomerId customerId,
            String field,
            String value,
            Function<Customer, @Nullable String> present,
            BiConsumer<CustomerId, String> store) {
        customers.lockGroup(customerId);
        Customer before = customers.get(customerId);
        if (!value.equals(present.apply(before))) {
            store.accept(customerId, value);
            Phrase what = Phrase.of("format.labelled", Phrase.of("account." + field), value);
            audit.record(
                    ProfileAuditActions.CONTACT_CHANGED,
                    customerId,
                    field + " "
                            + filing.record(customerId, null, KIND, Answers.NONE.with(field, value), what, List.of())
                                    .reference());
            Message notice = Message.of(before, Phrase.of("mail.contact", what), "/account");
            // Whoever has lost the address by this change is the one who must hear of it.
            Optional<Destination> old = field.equals("email") ? destinations.of(before) : Optional.empty();
            messenger.reply(old.map(notice::via).orElse(notice));
        }
    }
}
