package hu.kapcsolat.loyalty.redemption;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The page on which a subscriber chooses what to spend points on. */
@Controller
class RewardsController {
    private final CardFinder cardFinder;
    private final OfferShelf shelf;
    private final RewardCatalogueLoader catalogues;
    private final AcceptingPartners partners;
    private final StandingLoader standings;

    RewardsController(
            CardFinder cardFinder,
            OfferShelf shelf,
            RewardCatalogueLoader catalogues,
            AcceptingPartners partners,
            StandingLoader standings) {
        this.cardFinder = cardFinder;
        this.shelf = shelf;
        this.catalogues = catalogues;
        this.partners = partners;
        this.standings = standings;
    }

    @GetMapping("/rewards")
    ModelAndView rewards(
            @AuthenticationPrincipal Subscriber subscriber, @RequestParam(defaultValue = "") String account) {
        Standing household = standings.of(subscriber.customerId());
        if (!account.isEmpty() && household.portfolio().accounts().stream().noneMatch(own -> own.isNamedBy(account))) {
            throw new NotFoundException();
        }
        List<AccountCard> choices = household.cards().stream()
                .sorted(comparingLong(choice -> -choice.points()))
                .toList();
        Optional<AccountCard> chosen = choices.stream()
                .filter(choice -> account.isEmpty() || choice.account().isNamedBy(account))
                .findFirst();
        List<ShelvedOffer> onSale = shelf.all();
        return new ModelAndView("loyalty/redemption/rewards")
                .addObject("choices", choices)
                .addObject("chosen", chosen.orElse(null))
                .addObject("chosenAccount", account.isEmpty() ? null : account)
                .addObject(
                        "catalogue",
                        chosen.map(choice -> catalogues.of(choice, onSale)).orElse(null))
                .addObject(
                        "standingOrder",
                        chosen.map(choice -> choice.standing().standingOrder()).orElse(null))
                .addObject(
                        "offersByLevel",
                        Stream.of(Level.GOLD, Level.PLATINUM)
                                .map(level -> Map.entry(
                                        level,
                                        onSale.stream()
                                                .map(ShelvedOffer::offer)
                                                .filter(offer -> offer.level() == level)
                                                .toList()))
                                .toList())
                .addObject("partners", partners.listings());
    }

    @PostMapping("/rewards")
    ModelAndView billCredit(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam long cardId,
            @RequestParam(defaultValue = "") String points) {
        FormErrors errors = new FormErrors();
        AccountCard card = cardFinder.get(subscriber, cardId);
        long wanted = errors.number("points", points, 1, card.points(), "rewards.error.points");
        return errors.any()
                ? errors.on(rewards(subscriber, card.account().key()).addObject("points", points))
                : Pages.redirect("/rewards/" + cardId + "/review?points=" + wanted);
    }
}
