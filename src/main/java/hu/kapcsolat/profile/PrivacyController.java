package hu.kapcsolat.profile;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.Amendments;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.LineSettings;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.request.Filing;
import hu.kapcsolat.request.RequestViews;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Consents are given and withdrawn for all of a household's contracts at once; the rest is chosen number by number. */
@Controller
@RequestMapping("/account/privacy")
class PrivacyController {
    private static final String PAGE = "/account/privacy";
    private static final String KIND = "privacy";

    private final Subscriptions subscriptions;
    private final RequestViews requests;
    private final Customers customers;
    private final Amendments amendments;
    private final Filing filing;
    private final Transactions transactions;

    PrivacyController(
            Subscriptions subscriptions,
            RequestViews requests,
            Customers customers,
            Amendments amendments,
            Filing filing,
            Transactions transactions) {
        this.subscriptions = subscriptions;
        this.requests = requests;
        this.customers = customers;
        this.amendments = amendments;
        this.filing = filing;
        this.transactions = transactions;
    }

    record Section(Phrase title, String address, List<Phrase> choices) {}

    @GetMapping
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        List<Subscription> all = subscriptions.of(subscriber.customerId());
        Stream<Section> numbers = all.stream()
                .filter(one -> one.inForce() && one.contract().service().carriesCalls())
                .map(one -> section(
                        one.contract().label(), "/lines/" + one.contract().slug(), Privacy.ofNumber(), List.of(one)));
        return new ModelAndView("profile/privacy")
                .addObject(
                        "sections",
                        Stream.concat(
                                        Stream.of(section(
                                                Phrase.of("privacy.consents"), "/consents", Privacy.consents(), all)),
                                        numbers)
                                .toList())
                .addObject(
                        "views",
                        requests.of(subscriber.customerId()).stream()
                                .filter(view -> view.request().kind().equals(KIND))
                                .toList());
    }

    @GetMapping({"/consents", "/lines/{contract}"})
    ModelAndView form(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable(required = false) @Nullable String contract) {
        List<Subscription> concerned = concerned(subscriber, contract);
        Form form = new Form(choices(contract).stream()
                .map(choice -> Field.tick(choice.setting()).optional().showing(isOn(choice, concerned) ? "yes" : null))
                .toList());
        return (contract == null
                        ? new FormPage("privacy.consents", Phrase.of("privacy.title"), PAGE, form)
                        : new FormPage(
                                "privacy.number", concerned.get(0).contract().label(), PAGE, form))
                .blank();
    }

    @PostMapping({"/consents", "/lines/{contract}"})
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable(required = false) @Nullable String contract,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        List<Privacy> choices = choices(contract);
        Predicate<Privacy> ticked = choice -> typed.containsKey(choice.setting());
        transactions.run(() -> {
            customers.lockGroups(List.of(subscriber.customerId()));
            List<Subscription> changed = concerned(subscriber, contract).stream()
                    .filter(one -> !one.settings().equals(applied(one, choices, ticked)))
                    .toList();
            changed.forEach(one -> amendments.set(one.contract(), applied(one, choices, ticked)));
            Answers details = new Answers(
                    choices.stream().collect(toMap(Privacy::setting, choice -> ticked.test(choice) ? "yes" : "no")));
            Phrase words = Phrase.lines(choices.stream()
                    .map(choice -> choice.inWords(ticked.test(choice)))
                    .toList());
            changed.stream()
                    .map(one -> Map.entry(
                            one.contract().customerId(),
                            contract == null ? "" : one.contract().id()))
                    .distinct()
                    .forEach(about -> filing.record(about.getKey(), about.getValue(), KIND, details, words));
        });
        return Pages.done(PAGE, flash, Phrase.of("form.saved"));
    }

    private List<Subscription> concerned(Subscriber subscriber, @Nullable String contract) {
        return contract == null
                ? subscriptions.of(subscriber.customerId())
                : List.of(subscriptions.named(subscriber.customerId(), contract));
    }

    private static List<Privacy> choices(@Nullable String contract) {
        return contract == null ? Privacy.consents() : Privacy.ofNumber();
    }

    private static LineSettings applied(Subscription subscription, List<Privacy> choices, Predicate<Privacy> ticked) {
        LineSettings settings = subscription.settings();
        for (Privacy choice : choices) {
            settings =
                    ticked.test(choice) ? settings.with(choice.setting()) : settings.without(choice.setting()::equals);
        }
        return settings;
    }

    private static boolean isOn(Privacy choice, List<Subscription> concerned) {
        return concerned.stream().anyMatch(one -> one.settings().has(choice.setting()));
    }

    private static Section section(Phrase title, String path, List<Privacy> choices, List<Subscription> concerned) {
        return new Section(
                title,
                PAGE + path,
                choices.stream()
                        .map(choice -> choice.inWords(isOn(choice, concerned)))
                        .toList());
    }
}
