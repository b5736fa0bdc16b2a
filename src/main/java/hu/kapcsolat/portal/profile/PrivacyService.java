package hu.kapcsolat.portal.profile;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Amendments;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Consents are given and withdrawn for all of a household's contracts at once; the rest is chosen number by number. */
@Component
class PrivacyService {
    static final String KIND = "privacy";

    private final SubscriptionLoader subscriptions;
    private final CustomerRepository customers;
    private final Amendments amendments;
    private final RequestFilingService filing;
    private final TransactionRunner transactions;

    PrivacyService(
            SubscriptionLoader subscriptions,
            CustomerRepository customers,
            Amendments amendments,
            RequestFilingService filing,
            TransactionRunner transactions) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.amendments = amendments;
        this.filing = filing;
        this.transactions = transactions;
    }

    static boolean hasNumber(Subscription subscription) {
        return subscription.inForce() && subscription.contract().service().carriesCalls();
    }

    /** The number with that slug, or without one the whole household. */
    List<Subscription> concerned(String customerId, @Nullable String slug) {
        return slug == null
                ? subscriptions.of(customerId)
                : List.of(Optional.of(subscriptions.named(customerId, slug))
                        .filter(PrivacyService::hasNumber)
                        .orElseThrow(Pages::notFound));
    }

    static List<PrivacySetting> choices(@Nullable String slug) {
        return slug == null ? PrivacySetting.consents() : PrivacySetting.ofNumber();
    }

    void save(String customerId, @Nullable String slug, Predicate<PrivacySetting> ticked) {
        List<PrivacySetting> choices = choices(slug);
        Answers details = new Answers(
                choices.stream().collect(toMap(PrivacySetting::setting, choice -> ticked.test(choice) ? "yes" : "no")));
        Phrase words = Phrase.lines(choices.stream()
                .map(choice -> choice.inWords(ticked.test(choice)))
                .toList());
        transactions.run(() -> {
            customers.lockGroup(customerId);
            List<Subscription> changed = concerned(customerId, slug).stream()
                    .filter(one -> !one.settings().equals(applied(one, choices, ticked)))
                    .toList();
            changed.forEach(one -> amendments.set(one.contract(), applied(one, choices, ticked)));
            changed.stream()
                    .map(one -> Map.entry(
                            one.contract().customerId(),
                            slug == null ? "" : one.contract().id()))
                    .distinct()
                    .forEach(about -> filing.record(about.getKey(), about.getValue(), KIND, details, words));
        });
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
