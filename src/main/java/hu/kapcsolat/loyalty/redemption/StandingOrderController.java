package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Placing a standing order takes the PIN, as spending does. Stopping it takes nothing. */
@Controller
@RequestMapping("/rewards/{cardId}/standing-order")
class StandingOrderController {
    private final CardFinder cardFinder;
    private final StandingOrderService standingOrders;
    private final RewardCatalogueLoader catalogues;
    private final PinService pins;

    StandingOrderController(
            CardFinder cardFinder,
            StandingOrderService standingOrders,
            RewardCatalogueLoader catalogues,
            PinService pins) {
        this.cardFinder = cardFinder;
        this.standingOrders = standingOrders;
        this.catalogues = catalogues;
        this.pins = pins;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId) {
        AccountCard accountCard = cardFinder.get(subscriber, cardId);
        return new ModelAndView("loyalty/redemption/standing-order")
                .addObject("catalogue", catalogues.of(accountCard, List.of()))
                .addObject("standingOrder", accountCard.standing().standingOrder())
                .addObject(
                        "atOnce",
                        accountCard.standing().standingOrder().isOffered()
                                ? Conversion.ifPlacedNow(accountCard, subscriber.customerId())
                                        .orElse(null)
                                : null)
                .addObject("pinLocked", pins.isLocked(accountCard.card()))
                .addObject("chosenAccount", accountCard.account().key())
                .addObject("lastDays", Conversion.LAST_DAYS);
    }

    @PostMapping
    ModelAndView place(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @RequestParam(defaultValue = "") String secret,
            RedirectAttributes flash) {
        AccountCard accountCard = cardFinder.get(subscriber, cardId);
        String page = StandingOrderService.pageOf(accountCard);
        if (accountCard.card().hasDefaultPin()
                || accountCard.card().blocked()
                || !accountCard.standing().standingOrder().isOffered()) {
            return Pages.redirect(page);
        }
        FormErrors errors = new FormErrors();
        pins.confirm(accountCard.card(), "secret", secret, errors);
        if (errors.any()) {
            return errors.on(show(subscriber, cardId));
        }
        return Pages.done(
                page,
                flash,
                standingOrders
                        .place(subscriber.customerId(), accountCard)
                        .map(done -> Phrase.of("standing.on.at-once", Points.inWords(done.points())))
                        .orElse(Phrase.of("standing.on")));
    }

    @Once
    @PostMapping("/stop")
    ModelAndView stop(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId, RedirectAttributes flash) {
        AccountCard accountCard = cardFinder.get(subscriber, cardId);
        standingOrders.stop(subscriber.customerId(), accountCard);
        return Pages.done(RewardLinks.rewardsOf(accountCard.account()), flash, Phrase.of("standing.off"));
    }
}
