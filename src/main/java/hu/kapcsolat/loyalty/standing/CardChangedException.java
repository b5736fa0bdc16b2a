package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A page names one of the subscriber's own cards that has stopped, or that no longer allows the step. */
public final class CardChangedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable Long successor;

    /** The successor is the ID of the card that the account has now, if the step can go on with it. */
    public CardChangedException(@Nullable Long successor) {
        this.successor = successor;
    }

    @ControllerAdvice
    static class Handler {
        /** A link that was meant for the old card, as in a mail, must not lead to blocking or replacing the new one. */
        private static final Pattern GOES_ON =
                Pattern.compile("/(rewards|cards)/\\d+(/(?:review|standing-order|pin).*)");

        @ExceptionHandler(CardChangedException.class)
        ModelAndView goOn(CardChangedException changed, HttpServletRequest request, RedirectAttributes flash) {
            Matcher link = GOES_ON.matcher(CurrentRequest.page(request));
            if (changed.successor != null && request.getMethod().equals("GET") && link.matches()) {
                return Pages.redirect("/" + link.group(1) + "/" + changed.successor + link.group(2));
            }
            String cards = request.getAttribute("scope") instanceof CustomerScope scope
                    ? scope.home("/cards")
                    : request.getRequestURI().replaceFirst("^(/staff/customers/\\d+).*|.+", "$1");
            return Pages.warned(cards.isEmpty() ? "/cards" : cards, flash, Phrase.of("cards.changed"));
        }
    }
}
