package hu.kapcsolat.portal.profile;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Consents are given and withdrawn for all of a household's contracts at once; the rest is chosen number by number. */
@Component
class PrivacyService {
    static final String KIND = "privacy";

    private final SubscriptionLoader subscriptions;
    private final CustomerRepository customers;
    private final RequestFilingService filing;
    private final Messenger messenger;

    PrivacyService(
            SubscriptionLoader subscriptions,
            CustomerRepository customers,
            RequestFilingService filing,
            Messenger messenger) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.filing = filing;
        this.messenger = messenger;
    }

    static boolean hasNumber(Subscription subscription) {
        return subscription.inForce() && subscription.contract().service().carriesCalls();
    }

    /** Returns the phone line with that slug, or without one all of the household's contracts. */
    List<Subscription> concerned(CustomerId customerId, @Nullable String slug) {
        if (slug == null) {
            return subscriptions.of(customerId);
        }
        Subscription line = subscriptions.getBySlug(customerId, slug);
        if (!hasNumber(line)) {
            throw new NotFoundException();
        }
        return List.of(line);
    }

    static List<PrivacySetting> choices(@Nullable String slug) {
        return slug == null ? PrivacySetting.consents() : PrivacySetting.ofNumber();
    }

    void save(CustomerId customerId, @Nullable String slug, Predicate<PrivacySetting> ticked) {
        List<PrivacySetting> choices = choices(slug);
        Answers details = new Answers(
                choices.stream().collect(toMap(PrivacySetting::setting, choice -> ticked.test(choice) ? "yes" : "no")));
        Phrase words = Phrase.lines(choices.stream()
                .map(choice -> choice.inWords(ticked.test(choice)))
                .toList());

        customers.lockGroup(customerId);
        List<Subscription> changed = concerned(customerId, slug).stream()
                .filter(one -> !one.settings().equals(applied(one, choices, ticked)))
                .toList();

        for (Customer customer :
                changed.stream().map(Subscription::customer).distinct().toList()) {
            Contract line = slug == null ? null : changed.get(0).contract();
            filing.record(
                    customer.id(),
                    line == null ? null : line.id(),
                    KIND,
                    details,
                    words,
                    changed.stream()
                            .filter(one -> one.customer().equals(customer))
                            .map(one -> one.changes().setSettings(applied(one, choices, ticked)))
                            .toList());
            messenger.send(List.of(Message.of(
                    customer,
                    Phrase.of("mail.privacy", line == null ? Phrase.of("privacy.consents") : line.label(), words),
                    "/account/privacy")));
        }
    }

    private static LineSettings applied(
            Subscription subscription, List<PrivacySetting> choices, Predicate<PrivacySetting> ticked) {
        LineSettings settings = subscription.settings();
        for (PrivacySetting choice : choices) {
            settings =
                    ticked.test(choice) ? settings.with(choice.setting()) : settings.without(choice.setting()::equals);
        }
        return settings;
    }
}
