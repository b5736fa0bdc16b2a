package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CardsController {
    private final CardFinder heldCards;
    private final PinService pins;
    private final Today today;

    CardsController(CardFinder heldCards, PinService pins, Today today) {
        this.heldCards = heldCards;
        this.pins = pins;
        this.today = today;
    }

    record CardView(AccountCard held, boolean pinLocked, boolean expired) {
        public Barcode barcode() {
            return Barcode.of(held.card().number());
        }

        public List<CardAction> deeds() {
            return Stream.of(CardAction.PLASTIC, CardAction.BLOCK, CardAction.REPLACE)
                    .filter(deed -> deed.isOpenTo(held.card()))
                    .toList();
        }
    }

    @GetMapping("/cards")
    ModelAndView cards(@AuthenticationPrincipal Subscriber subscriber) {
        List<CardView> rows = heldCards.of(subscriber.customerId()).stream()
                .map(held -> new CardView(
                        held, pins.isLocked(held.card()), held.card().isExpiredOn(today.date())))
                .toList();
        return new ModelAndView("loyalty/card/cards").addObject("rows", rows);
    }
}
