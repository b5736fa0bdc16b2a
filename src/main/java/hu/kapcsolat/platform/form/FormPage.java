package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.web.servlet.ModelAndView;

/**
 * A page that holds one form, which posts to the page's own address.
 *
 * @param key its title's message; the lead and the button are that with {@code .lead} and {@code .button}
 * @param about whom or what it is about
 * @param back where Cancel leads
 * @param reviewed its button says Continue, and the one on its review says what is done
 */
public record FormPage(String key, Phrase about, String back, Form form, boolean reviewed) {

    /** The model attribute of a review page that holds the form, to be sent again. */
    public static final String REVIEWED = "typed";

    public FormPage(String key, Phrase about, String back, Form form) {
        this(key, about, back, form, false);
    }

    public FormPage withReview() {
        return new FormPage(key, about, back, form, true);
    }

    public ModelAndView blank() {
        return new ModelAndView("platform/form/page").addObject("page", this);
    }

    public ModelAndView showing(Map<String, String> typed) {
        return new FormPage(key, about, back, form.showing(typed), reviewed).blank();
    }

    /** Acts on sound answers. If the action adds an error, its result is dropped and the form comes back. */
    public ModelAndView submit(Map<String, String> typed, BiFunction<Answers, FormErrors, ModelAndView> action) {
        FormErrors errors = new FormErrors();
        Answers answers = form.read(typed, errors);
        ModelAndView result = errors.any() ? blank() : action.apply(answers, errors);
        return errors.any() ? errors.on(showing(typed)) : result;
    }

    /**
     * Shows the review of sound answers. Its buttons send them again: {@code change} to get the form back, and
     * {@code confirm} to have them checked once more and carried out.
     */
    public ModelAndView review(Map<String, String> typed, BiFunction<Answers, FormErrors, Review> reviewer) {
        if (typed.containsKey("change")) {
            return showing(typed);
        }
        return submit(typed, (answers, errors) -> {
            Review review = reviewer.apply(answers, errors);
            return typed.containsKey("confirm") && !errors.any()
                    ? review.change().get()
                    : review.page().addObject("page", this).addObject(REVIEWED, form.showing(typed));
        });
    }
}
