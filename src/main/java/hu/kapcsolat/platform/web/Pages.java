package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** The answers that controllers share. */
public final class Pages {
    /** The flash attribute that the layout shows as a confirmation. */
    public static final String DONE = "done";

    private Pages() {}

    /** The named fragment for an htmx step; the whole page for anything else: Back, reload, or a step that replaces it all. */
    public static ModelAndView orFragment(String view, String fragment, HtmxRequest htmx) {
        boolean step = htmx.isHtmxRequest()
                && !htmx.isBoosted()
                && !htmx.isHistoryRestoreRequest()
                && !"page".equals(htmx.getTarget());
        return new ModelAndView(step ? view + " :: " + fragment : view);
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

    /** Another customer's identifier gets the same answer as one that does not exist. */
    public static ResponseStatusException notFound() {
        return new ResponseStatusException(HttpStatus.NOT_FOUND);
    }

    /** A review page carries the reference that its confirmation will have, which makes a repeat harmless. */
    public static String reference(String sent) {
        if (!References.isWellFormed(sent)) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
        }
        return sent;
    }
}
