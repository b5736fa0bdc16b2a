package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.i18n.Phrase;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** The responses that controllers share. */
public final class Pages {
    /** The flash attribute that the layout shows as a confirmation. */
    public static final String DONE = "done";

    private Pages() {}

    /** Answers with the fragment if htmx is replacing just that, and otherwise with the whole page. */
    public static ModelAndView orFragment(String view, String fragment, HtmxRequest htmx) {
        // htmx names its target only if that has an ID.
        boolean targetsFragment = htmx.getTarget() == null || fragment.equals("#" + htmx.getTarget());
        boolean partial =
                htmx.isHtmxRequest() && !htmx.isBoosted() && !htmx.isHistoryRestoreRequest() && targetsFragment;
        return new ModelAndView(partial ? view + " :: " + fragment : view);
    }

    public static ModelAndView redirect(String path) {
        RedirectView redirect = new RedirectView(path, true);
        redirect.setExpandUriTemplateVariables(false);
        redirect.setExposeModelAttributes(false);
        return new ModelAndView(redirect);
    }

    /** Goes to the page, which confirms what was done. */
    public static ModelAndView done(String path, RedirectAttributes flash, Phrase what) {
        flash.addFlashAttribute(DONE, what);
        return redirect(path);
    }

    /** Goes to the page, which says why something was not done. */
    public static ModelAndView warned(String path, RedirectAttributes flash, Phrase why) {
        flash.addFlashAttribute("warning", why);
        return redirect(path);
    }
}
