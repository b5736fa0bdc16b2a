package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A page names one of the subscriber's own cards that has stopped, or that no longer allows the step. */
public final class CardChangedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    @ControllerAdvice
    static class Handler {
        @ExceptionHandler(CardChangedException.class)
        ModelAndView toTheCards(HttpServletRequest request, RedirectAttributes flash) {
            return Pages.done(
                    request.getAttribute("scope") instanceof CustomerScope scope ? scope.home("/cards") : "/cards",
                    flash,
                    Phrase.of("cards.changed"));
        }
    }
}
