package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFace;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CardsController {
    private final CardFinder cardFinder;
    private final PinService pins;
    private final Today today;

    CardsController(CardFinder cardFinder, PinService pins, Today today) {
        this.cardFinder = cardFinder;
        this.pins = pins;
        this.today = today;
    }

    record CardView(AccountCard accountCard, boolean pinLocked, boolean expired) {
        public CardFace face() {
            return CardFace.of(accountCard, accountCard.card().number().grouped());
        }

        public Barcode barcode() {
            return Barcode.of(accountCard.card().number());
        }

        public List<CardAction> actions() {
            return Stream.of(CardAction.PLASTIC, CardAction.BLOCK, CardAction.REPLACE)
                    .filter(action -> action.isOpenTo(accountCard.card()))
                    .toList();
        }
    }

    @GetMapping("/cards")
    ModelAndView cards(@AuthenticationPrincipal Subscriber subscriber) {
        List<CardView> rows = cardFinder.of(subscriber.customerId()).stream()
                .map(accountCard -> new CardView(
                        accountCard,
                        pins.isLocked(accountCard.card()),
                        accountCard.card().isExpiredOn(today.date())))
                .toList();
        return new ModelAndView("loyalty/wallet/cards").addObject("rows", rows);
    }
}
