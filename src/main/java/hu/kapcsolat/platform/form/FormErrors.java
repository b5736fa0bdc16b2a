package hu.kapcsolat.platform.form;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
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

    /**
     * Returns the digits typed in the field. If there are not that many, it adds an error and returns an empty text.
     */
    public String digits(String field, int length, String typed, String messageKey) {
        Optional<String> digits = Digits.exactly(length, typed);
        if (digits.isEmpty()) {
            reject(field, Phrase.of(messageKey));
        }
        return digits.orElse("");
    }

    /** Returns the text typed in the field, on one line. It adds an error if that is empty or too long. */
    public String text(String field, int longest, String typed, String messageKey) {
        String text = typed.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (text.isEmpty() || text.length() > longest) {
            reject(field, Phrase.of(messageKey, longest));
        }
        return text;
    }

    /**
     * Returns the whole number typed in the field. If there is none in the range, it adds an error and returns the
     * least.
     */
    public long number(String field, @Nullable String typed, long least, long most, String messageKey) {
        String digits = requireNonNullElse(typed, "").replaceAll("[\\s\\p{Z}]|(?<=\\d)[.,](?=\\d{3}(\\D|$))", "");
        if (digits.matches("\\d{1,15}") && Long.parseLong(digits) >= least && Long.parseLong(digits) <= most) {
            return Long.parseLong(digits);
        }
        reject(field, Phrase.of(messageKey, least, most));
        return least;
    }

    /** Returns the date typed in the field. If there is none in the range, it adds an error and returns the first. */
    public LocalDate day(String field, @Nullable String typed, LocalDate first, LocalDate last) {
        Optional<LocalDate> day =
                parseDay(requireNonNullElse(typed, "")).filter(given -> !given.isBefore(first) && !given.isAfter(last));
        if (day.isEmpty()) {
            reject(field, Phrase.of("form.error.day", first, last));
        }
        return day.orElse(first);
    }

    private static Optional<LocalDate> parseDay(String typed) {
        try {
            return Optional.of(
                    LocalDate.parse(typed.strip().replaceAll("[. ]+$", "").replaceAll("[./] ?", "-")));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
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

    /** Shows the form again, with these errors. */
    public ModelAndView on(ModelAndView form) {
        form.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return form.addObject("errors", this);
    }
}
