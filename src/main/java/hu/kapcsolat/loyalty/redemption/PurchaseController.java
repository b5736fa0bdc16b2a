package hu.kapcsolat.loyalty.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.ledger.LotMovement;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.platform.form.ConfirmationService;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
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

/** Shows the review of a purchase, and takes its confirmation with the PIN or, for a home customer, the password. */
@Controller
@RequestMapping("/rewards/{cardId}/review")
class PurchaseController {
    private final CardFinder cardFinder;
    private final RedemptionService redemptions;
    private final OfferShelf shelf;
    private final RewardCatalogueLoader catalogues;
    private final PinService pins;
    private final PasswordService passwords;

    private final ConfirmationService confirmations;

    PurchaseController(
            CardFinder cardFinder,
            RedemptionService redemptions,
            OfferShelf shelf,
            RewardCatalogueLoader catalogues,
            PinService pins,
            PasswordService passwords,
            ConfirmationService confirmations) {
        this.cardFinder = cardFinder;
        this.redemptions = redemptions;
        this.shelf = shelf;
        this.catalogues = catalogues;
        this.pins = pins;
        this.passwords = passwords;

        this.confirmations = confirmations;
    }

    /** What is being bought. An offer carries its price too, so that what is confirmed is the price that was shown. */
    record Basket(
            @Nullable Long points,
            @Nullable String offer,
            @Nullable Boolean byPassword,
            @Nullable ContractId contract,
            @Nullable String recipient,
            @Nullable String postTo) {
        public String address(long cardId, boolean password) {
            return "/rewards/" + cardId + "/review?points=" + points
                    + (offer == null ? "" : "&offer=" + URLEncoder.encode(offer, UTF_8))
                    + (password ? "&byPassword=true" : "");
        }
    }

    @GetMapping
    ModelAndView review(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId, Basket basket) {
        AccountCard accountCard = cardFinder.get(subscriber, cardId);
        Account account = accountCard.account();
        Optional<Purchase> purchase = purchase(basket);
        Standing household = accountCard.standing().household();
        Customer buyer = household.portfolio().customer(subscriber.customerId());
        Optional<List<LotMovement>> draws =
                purchase.flatMap(one -> household.lots().allocate(account, one.points(), household.today()));
        Optional<Obstacle> objection = purchase.isEmpty()
                ? Optional.of(Obstacle.seeOthers(Phrase.of("rewards.error.gone"), accountCard))
                : catalogues.of(accountCard, shelf.all()).obstacleTo(purchase.get());
        return new ModelAndView("loyalty/redemption/review")
                .addObject("card", accountCard.card())
                .addObject("account", account)
                .addObject("chosenAccount", account.key())
                .addObject("pinLocked", pins.isLocked(accountCard.card()))
                .addObject("contracts", contractsFor(basket, accountCard))
                .addObject("basket", basket)
                .addObject("posted", isPosted(basket))
                .addObject("recipient", requireNonNullElse(basket.recipient(), buyer.name()))
                .addObject("postTo", basket.postTo() == null ? buyer.address() : basket.postTo())
                .addObject("purchase", purchase.orElse(null))
                .addObject("draws", draws.orElse(List.of()))
                .addObject("balance", accountCard.points())
                .addObject("objection", objection.orElse(null))
                .addObject("mayUsePassword", account.hasHomeOf(subscriber.customerId()))
                .addObject("byPassword", byPassword(subscriber, accountCard, basket));
    }

    @PostMapping
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            Basket basket,
            @RequestParam(defaultValue = "") String secret) {

        AccountCard accountCard = cardFinder.get(subscriber, cardId);
        boolean byPassword = byPassword(subscriber, accountCard, basket);
        FormErrors errors = new FormErrors();
        if (!byPassword && accountCard.card().hasDefaultPin()) {
            return Pages.redirect(basket.address(cardId, false));
        }
        List<Contract> contracts = contractsFor(basket, accountCard);
        Optional<Contract> meant = contracts.stream()
                .filter(contract -> contract.id().equals(basket.contract()))
                .findFirst();
        if (meant.isEmpty() && offerOf(basket).map(RewardOffer::serviceType).isPresent()) {
            errors.reject("contract", Phrase.of("form.error.choice"));
        }
        Handover handover = isPosted(basket)
                ? new Handover(
                        null,
                        errors.text(
                                "recipient",
                                Handover.LONGEST_NAME,
                                requireNonNullElse(basket.recipient(), ""),
                                "offer.error.recipient"),
                        errors.text(
                                "postTo",
                                Customer.LONGEST_ADDRESS,
                                requireNonNullElse(basket.postTo(), ""),
                                "offer.error.address"))
                : Handover.NONE;
        if (byPassword) {
            passwords.confirm(subscriber.customerId(), "secret", secret, errors);
        } else {
            pins.confirm(accountCard.card(), "secret", secret, errors);
        }
        if (errors.any()) {
            return errors.on(review(subscriber, cardId, basket));
        }
        return confirmations.once(() -> {
            RedemptionResult result = purchase(basket)
                    .map(purchase -> redemptions.spend(
                            subscriber.customerId(),
                            cardId,
                            meant.map(purchase::meantFor).orElse(purchase).with(handover)))
                    .orElse(null);
            if (result instanceof RedemptionResult.Declined declined) {
                return errors.reject("secret", declined.why().text()).on(review(subscriber, cardId, basket));
            }
            return Pages.redirect(
                    result instanceof RedemptionResult.Completed done
                            ? "/receipts/" + done.reference()
                            : basket.address(cardId, false));
        });
    }

    /** Empty if the basket is malformed, or its offer has ended or changed its price. */
    private Optional<Purchase> purchase(Basket basket) {
        Long points = basket.points();
        if (points == null || points <= 0) {
            return Optional.empty();
        }
        if (basket.offer() == null) {
            return Optional.of(Purchase.billCredit(points));
        }
        return offerOf(basket).filter(offer -> offer.points() == points).map(RewardOffer::purchase);
    }

    private boolean isPosted(Basket basket) {
        return offerOf(basket).filter(RewardOffer::isPosted).isPresent();
    }

    private Optional<RewardOffer> offerOf(Basket basket) {
        return Optional.ofNullable(basket.offer()).flatMap(shelf::find).map(ShelvedOffer::offer);
    }

    private List<Contract> contractsFor(Basket basket, AccountCard accountCard) {
        return offerOf(basket)
                .map(offer -> offer.contractsIn(accountCard.standing().household()))
                .orElse(List.of());
    }

    private static boolean byPassword(Subscriber subscriber, AccountCard accountCard, Basket basket) {
        return Boolean.TRUE.equals(basket.byPassword()) && accountCard.account().hasHomeOf(subscriber.customerId());
    }
}
