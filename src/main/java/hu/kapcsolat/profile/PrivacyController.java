package hu.kapcsolat.profile;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.request.RequestViews;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import java.util.List;
import java.util.Map;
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

@Controller
@RequestMapping("/account/privacy")
class PrivacyController {
    private static final String PAGE = "/account/privacy";

    private final Subscriptions subscriptions;
    private final RequestViews requests;
    private final PrivacyChanges changes;

    PrivacyController(Subscriptions subscriptions, RequestViews requests, PrivacyChanges changes) {
        this.subscriptions = subscriptions;
        this.requests = requests;
        this.changes = changes;
    }

    record Section(Phrase title, String address, List<Phrase> choices) {}

    @GetMapping
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        List<Subscription> all = subscriptions.of(subscriber.customerId());
        Stream<Section> numbers = all.stream()
                .filter(PrivacyChanges::hasNumber)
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
                                .filter(view -> view.request().kind().equals(PrivacyChanges.KIND))
                                .toList());
    }

    @GetMapping({"/consents", "/lines/{contract}"})
    ModelAndView form(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable(required = false) @Nullable String contract) {
        List<Subscription> concerned = changes.concerned(subscriber.customerId(), contract);
        Form form = new Form(PrivacyChanges.choices(contract).stream()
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
        changes.save(subscriber.customerId(), contract, choice -> typed.containsKey(choice.setting()));
        return Pages.done(PAGE, flash, Phrase.of("form.saved"));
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
