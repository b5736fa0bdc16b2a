package hu.kapcsolat.card;

import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A page names one of the subscriber's own cards that has stopped, or that no longer allows the step. */
final class CardChanged extends RuntimeException {
    private static final long serialVersionUID = 1;

    @ControllerAdvice
    static class Detour {
        @ExceptionHandler(CardChanged.class)
        ModelAndView toTheCards(RedirectAttributes flash) {
            return Pages.done("/cards", flash, Phrase.of("cards.changed"));
        }
    }
}
