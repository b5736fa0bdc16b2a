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
@RequestMapping("/cards/{cardId}/{deed:block|replace|plastic}")
class CardActionController {
    private final CardActionService deeds;

    CardActionController(CardActionService deeds) {
        this.deeds = deeds;
    }

    @GetMapping
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId, @PathVariable CardAction deed) {
        return new ModelAndView("loyalty/card/action")
                .addObject("question", deeds.words(deeds.cardFor(subscriber, cardId, deed), deed, ".question"))
                .addObject("reference", References.next('C'));
    }

    @PostMapping
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @PathVariable CardAction deed,
            @RequestParam String reference) {
        deeds.confirm(subscriber, cardId, deed, Pages.reference(reference));
        return Pages.redirect("/receipts/" + reference);
    }
}
