package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.web.servlet.ModelAndView;

/**
 * A page that holds one form, which posts to the page's own address.
 *
 * @param key its title's message; the lead and the button are that with {@code .lead} and {@code .button}
 * @param about whom or what it is about
 * @param back where Cancel leads
 * @param reviewed its button asks for a {@link #review} by sending {@code review}
 */
public record FormPage(String key, Phrase about, String back, Form form, boolean reviewed) {
    public FormPage(String key, Phrase about, String back, Form form) {
        this(key, about, back, form, false);
    }

    public FormPage withReview() {
        return new FormPage(key, about, back, form, true);
    }

    /** Shows the form with a new reference, with which an action can make a second press harmless. */
    public ModelAndView blank() {
        return new ModelAndView("platform/form/page")
                .addObject("page", this)
                .addObject("reference", References.next('A'));
    }

    /**
     * Acts on sound answers. If the action adds an error, its result is dropped and the form comes back, as it does for
     * a review's {@code change} button.
     */
    public ModelAndView submit(Map<String, String> typed, BiFunction<Answers, FormErrors, ModelAndView> action) {
        if (typed.containsKey("change")) {
            return showing(typed);
        }
        FormErrors errors = new FormErrors();
        Answers answers = form.read(typed, errors);
        ModelAndView result = errors.any() ? blank() : action.apply(answers, errors);
        return errors.any() ? errors.on(showing(typed)) : result;
    }

    public ModelAndView showing(Map<String, String> typed) {
        return new FormPage(key, about, back, form.showing(typed), reviewed).blank();
    }

    /**
     * Shows what will come of the answers. The page's buttons send them again, with {@code confirm} or {@code change}.
     */
    public ModelAndView review(String view, Map<String, String> typed) {
        return new ModelAndView(view)
                .addObject("page", this)
                .addObject("typed", form.showing(typed))
                .addObject("reference", reference(typed));
    }

    /** Shows the usual review page, with some lines and what follows from them. */
    public ModelAndView review(Map<String, String> typed, List<Phrase> lines, Phrase outcome) {
        return review("platform/form/review", typed).addObject("asked", lines).addObject("outcome", outcome);
    }

    public static String reference(Map<String, String> typed) {
        return Pages.reference(typed.getOrDefault("reference", ""));
    }

    /** Shows a new secret that is stored only as a hash. The text beside it is the page's key with {@code .once}. */
    public ModelAndView shownOnce(String secret) {
        return new ModelAndView("platform/form/shown-once")
                .addObject("page", this)
                .addObject("secret", secret)
                .addObject(Pages.SECRET, true);
    }
}
