package hu.kapcsolat.card;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.References;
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
class DeedController {
    private final CardDeeds deeds;

    DeedController(CardDeeds deeds) {
        this.deeds = deeds;
    }

    @GetMapping
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId, @PathVariable Deed deed) {
        return new ModelAndView("card/deed")
                .addObject("question", deeds.words(deeds.cardFor(subscriber, cardId, deed), deed, ".question"))
                .addObject("reference", References.next('C'));
    }

    @PostMapping
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @PathVariable Deed deed,
            @RequestParam String reference) {
        deeds.confirm(subscriber, cardId, deed, Pages.reference(reference));
        return Pages.redirect("/receipts/" + reference);
    }
}
