package hu.kapcsolat.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.card.Pins;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lots;
import hu.kapcsolat.ledger.Movement;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.signin.Passwords;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The review of a purchase, and its confirmation with the PIN or, for a home customer, the password. */
@Controller
@RequestMapping("/rewards/{cardId}/review")
class SpendController {
    private final HeldCards heldCards;
    private final Redemptions redemptions;
    private final RewardOffers offers;
    private final Ledger ledger;
    private final Pins pins;
    private final Passwords passwords;
    private final Notices notices;
    private final Today today;

    SpendController(
            HeldCards heldCards,
            Redemptions redemptions,
            RewardOffers offers,
            Ledger ledger,
            Pins pins,
            Passwords passwords,
            Notices notices,
            Today today) {
        this.heldCards = heldCards;
        this.redemptions = redemptions;
        this.offers = offers;
        this.ledger = ledger;
        this.pins = pins;
        this.passwords = passwords;
        this.notices = notices;
        this.today = today;
    }

    /** An offer carries its price too, so that what is confirmed is the price that was shown. */
    record Basket(
            @Nullable Long points,
            @Nullable String offer,
            @Nullable Boolean byPassword) {
        public String address(long cardId, boolean password) {
            return "/rewards/" + cardId + "/review?points=" + points
                    + (offer == null ? "" : "&offer=" + URLEncoder.encode(offer, UTF_8))
                    + (password ? "&byPassword=true" : "");
        }
    }

    @GetMapping
    ModelAndView review(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId, Basket basket) {
        HeldCard held = heldCards.one(subscriber, cardId);
        Account account = held.account();
        Optional<Purchase> purchase = purchase(basket);
        Lots lots = ledger.lotsOf(account.customerIds());
        Optional<List<Movement>> draws = purchase.flatMap(one -> lots.paying(account, one.points(), today.date()));
        Optional<Phrase> objection = purchase.isEmpty()
                ? Optional.of(Phrase.of("rewards.error.gone"))
                : redemptions
                        .obstacle(held)
                        .or(() -> Optional.of(Decline.TOO_FEW_POINTS).filter(any -> draws.isEmpty()))
                        .map(Decline::text);
        return new ModelAndView("redemption/review")
                .addObject("card", held.card())
                .addObject("basket", basket)
                .addObject("purchase", purchase.orElse(null))
                .addObject("draws", draws.orElse(List.of()))
                .addObject("balance", lots.balance(account, today.date()).points())
                .addObject("objection", objection.orElse(null))
                .addObject("mayUsePassword", account.hasHomeOf(subscriber.customerId()))
                .addObject("byPassword", byPassword(subscriber, held, basket))
                .addObject("reference", References.next('P'));
    }

    @PostMapping
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            Basket basket,
            @RequestParam String reference,
            @RequestParam(defaultValue = "") String secret) {
        ModelAndView receipt = Pages.redirect("/receipts/" + Pages.reference(reference));
        if (notices.has(subscriber.customerId(), reference)) {
            return receipt;
        }
        HeldCard held = heldCards.one(subscriber, cardId);
        Optional<Purchase> purchase = purchase(basket);
        boolean byPassword = byPassword(subscriber, held, basket);
        FormErrors errors = new FormErrors();
        if (purchase.isEmpty() || (!byPassword && held.card().hasDefaultPin())) {
            return Pages.redirect(basket.address(cardId, false));
        }
        if (byPassword) {
            passwords.confirm(subscriber.customerId(), "secret", secret, errors);
        } else {
            pins.confirm(held.card(), "secret", secret, errors);
        }
        if (!errors.any()
                && redemptions.spend(subscriber.customerId(), cardId, purchase.get(), reference)
                        instanceof Outcome.Declined declined) {
            errors.reject("secret", declined.why().text());
        }
        return errors.any() ? errors.on(review(subscriber, cardId, basket).addObject("reference", reference)) : receipt;
    }

    private Optional<Purchase> purchase(Basket basket) {
        Optional<Long> points = Optional.ofNullable(basket.points()).filter(wanted -> wanted > 0);
        return points.flatMap(price -> basket.offer() == null
                ? Optional.of(Purchase.billCredit(price))
                : offers.openOn(today.date()).stream()
                        .filter(offer -> offer.id().equals(basket.offer()) && offer.points() == price)
                        .map(RewardOffer::purchase)
                        .findFirst());
    }

    private static boolean byPassword(Subscriber subscriber, HeldCard held, Basket basket) {
        return Boolean.TRUE.equals(basket.byPassword()) && held.account().hasHomeOf(subscriber.customerId());
    }
}
