package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/cards/{cardId}/{action:block|replace|plastic}")
class CardActionController {
    private final CardActionService cardActions;

    CardActionController(CardActionService cardActions) {
        this.cardActions = cardActions;
    }

    @GetMapping
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @PathVariable CardAction action) {
        return new ModelAndView("loyalty/card/action")
                .addObject(
                        "question",
                        cardActions.describe(cardActions.cardFor(subscriber, cardId, action), action, ".question"))
                .addObject("reference", References.next('C'));
    }

    @PostMapping
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @PathVariable CardAction action,
            @RequestParam String reference) {
        cardActions.confirm(subscriber, cardId, action, Pages.reference(reference));
        return Pages.redirect("/receipts/" + reference);
    }
}
