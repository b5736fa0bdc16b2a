package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;

/** A page that shows what will come of a form's answers, and the change to make once that page is confirmed. */
public record Review(ModelAndView page, Supplier<ModelAndView> change) {

    /** Stands in where an error has been added, and there is nothing to review. */
    public static Review refused() {
        return new Review(new ModelAndView(), ModelAndView::new);
    }

    /** Makes the usual page, with some lines and what follows from them. */
    public static Review of(List<Phrase> lines, Phrase outcome, Supplier<ModelAndView> change) {
        return of("platform/form/review", change).with("asked", lines).with("outcome", outcome);
    }

    public static Review of(String template, Supplier<ModelAndView> change) {
        return new Review(new ModelAndView(template), change);
    }

    public Review with(String name, @Nullable Object value) {
        page.addObject(name, value);
        return this;
    }
}
