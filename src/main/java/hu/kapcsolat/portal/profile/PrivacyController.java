package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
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
    private static final int SECTIONS_SHOWN = 20;

    private final SubscriptionLoader subscriptions;
    private final RequestViewService requests;
    private final PrivacyService changes;

    PrivacyController(SubscriptionLoader subscriptions, RequestViewService requests, PrivacyService changes) {
        this.subscriptions = subscriptions;
        this.requests = requests;
        this.changes = changes;
    }

    record Section(Phrase title, String address, List<Phrase> choices, String searchText) {}

    @GetMapping
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        List<Subscription> all = subscriptions.of(subscriber.customerId());
        Stream<Section> numbers = all.stream()
                .filter(PrivacyService::hasNumber)
                .map(one -> section(
                        one.contract().label(),
                        "/lines/" + one.contract().slug(),
                        PrivacySetting.ofNumber(),
                        List.of(one)));
        List<Section> sections = Stream.concat(
                        Stream.of(section(Phrase.of("privacy.consents"), "/consents", PrivacySetting.consents(), all)),
                        numbers)
                .toList();
        return new ModelAndView("portal/profile/privacy")
                .addObject("sections", Paged.searchable(sections, SECTIONS_SHOWN, Section::searchText))
                .addObject(
                        "views",
                        requests.of(subscriber.customerId()).stream()
                                .filter(view -> view.request().type().equals(PrivacyService.KIND))
                                .toList());
    }

    @GetMapping({"/consents", "/lines/{contract}"})
    ModelAndView form(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable(required = false) @Nullable String contract) {
        List<Subscription> concerned = changes.concerned(subscriber.customerId(), contract);
        Form form = new Form(PrivacyService.choices(contract).stream()
                .map(choice ->
                        Field.checkbox(choice.setting()).optional().showing(isOn(choice, concerned) ? "yes" : null))
                .toList());
        return (contract == null
                        ? new FormPage("privacy.consents", Phrase.of("privacy.title"), PAGE, form)
                        : new FormPage(
                                "privacy.number", concerned.get(0).contract().label(), PAGE, form))
                .blank();
    }

    @Once
    @PostMapping({"/consents", "/lines/{contract}"})
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable(required = false) @Nullable String contract,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        changes.save(subscriber.customerId(), contract, choice -> typed.containsKey(choice.setting()));
        return Pages.done(PAGE, flash, Phrase.of("form.saved"));
    }

    private static boolean isOn(PrivacySetting choice, List<Subscription> concerned) {
        return concerned.stream().anyMatch(one -> one.settings().has(choice.setting()));
    }

    private static Section section(
            Phrase title, String path, List<PrivacySetting> choices, List<Subscription> concerned) {
        return new Section(
                title,
                PAGE + path,
                choices.stream()
                        .map(choice -> choice.inWords(isOn(choice, concerned)))
                        .toList(),
                concerned.size() == 1 ? concerned.get(0).contract().searchText() : "");
    }
}
