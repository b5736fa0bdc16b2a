package hu.kapcsolat.profile;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.Amendments;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.LineSettings;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.request.Filing;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Consents are given and withdrawn for all of a household's contracts at once; the rest is chosen number by number. */
@Component
class PrivacyChanges {
    static final String KIND = "privacy";

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Amendments amendments;
    private final Filing filing;
    private final Transactions transactions;

    PrivacyChanges(
            Subscriptions subscriptions,
            Customers customers,
            Amendments amendments,
            Filing filing,
            Transactions transactions) {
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
                        .filter(PrivacyChanges::hasNumber)
                        .orElseThrow(Pages::notFound));
    }

    static List<Privacy> choices(@Nullable String slug) {
        return slug == null ? Privacy.consents() : Privacy.ofNumber();
    }

    void save(String customerId, @Nullable String slug, Predicate<Privacy> ticked) {
        List<Privacy> choices = choices(slug);
        Answers details = new Answers(
                choices.stream().collect(toMap(Privacy::setting, choice -> ticked.test(choice) ? "yes" : "no")));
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

    private static LineSettings applied(Subscription subscription, List<Privacy> choices, Predicate<Privacy> ticked) {
        LineSettings settings = subscription.settings();
        for (Privacy choice : choices) {
            settings =
                    ticked.test(choice) ? settings.with(choice.setting()) : settings.without(choice.setting()::equals);
        }
        return settings;
    }
}
