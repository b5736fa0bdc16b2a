package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Phrase;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;

/** What is wrong with a form, by field, in the order that the fields were checked. */
public final class FormErrors {
    private final Map<String, Phrase> byField = new LinkedHashMap<>();

    /** A field keeps its first error. */
    public FormErrors reject(String field, Phrase why) {
        byField.putIfAbsent(field, why);
        return this;
    }

    /** The digits typed in the field; if there are not that many, an error and an empty text. */
    public String digits(String field, int length, String typed, String messageKey) {
        Optional<String> digits = Digits.exactly(length, typed);
        if (digits.isEmpty()) {
            reject(field, Phrase.of(messageKey));
        }
        return digits.orElse("");
    }

    /** The text typed in the field, on one line; an error if it is empty or too long. */
    public String text(String field, int longest, String typed, String messageKey) {
        String text = typed.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (text.isEmpty() || text.length() > longest) {
            reject(field, Phrase.of(messageKey, longest));
        }
        return text;
    }

    public boolean any() {
        return !byField.isEmpty();
    }

    public Map<String, Phrase> all() {
        return Collections.unmodifiableMap(byField);
    }

    public @Nullable Phrase of(String field) {
        return byField.get(field);
    }

    /** The form again, with these errors. */
    public ModelAndView on(ModelAndView form) {
        form.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return form.addObject("errors", this);
    }
}
