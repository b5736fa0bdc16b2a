package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.Locale;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/account/language")
class MessageLanguageController {
    private static final String FIELD = "message_language";

    private final MessagePreferenceRepository preferences;

    MessageLanguageController(MessagePreferenceRepository preferences) {
        this.preferences = preferences;
    }

    @GetMapping
    ModelAndView form(@AuthenticationPrincipal Subscriber subscriber) {
        return page(subscriber).blank();
    }

    @Once
    @PostMapping
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        return page(subscriber).submit(typed, (answers, errors) -> {
            preferences.setLanguage(subscriber.customerId(), Locale.forLanguageTag(answers.text(FIELD)));
            return Pages.done("/account", flash, Phrase.of("form.saved"));
        });
    }

    private FormPage page(Subscriber subscriber) {
        return new FormPage(
                "account.language",
                Phrase.of("nav.account"),
                "/account",
                Form.of(Field.radio(FIELD, "hu", "en")
                        .showing(preferences.languageOf(subscriber.customerId()).getLanguage())));
    }
}
