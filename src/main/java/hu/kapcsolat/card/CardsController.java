package hu.kapcsolat.card;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Today;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CardsController {
    private final HeldCards heldCards;
    private final Pins pins;
    private final Today today;

    CardsController(HeldCards heldCards, Pins pins, Today today) {
        this.heldCards = heldCards;
        this.pins = pins;
        this.today = today;
    }

    record Row(HeldCard held, boolean pinLocked, boolean expired) {
        public Barcode barcode() {
            return Barcode.of(held.card().number());
        }

        public List<Deed> deeds() {
            return Stream.of(Deed.PLASTIC, Deed.BLOCK, Deed.REPLACE)
                    .filter(deed -> deed.isOpenTo(held.card()))
                    .toList();
        }
    }

    @GetMapping("/cards")
    ModelAndView cards(@AuthenticationPrincipal Subscriber subscriber) {
        List<Row> rows = heldCards.of(subscriber.customerId()).stream()
                .map(held ->
                        new Row(held, pins.isLocked(held.card()), held.card().isExpiredOn(today.date())))
                .toList();
        return new ModelAndView("card/cards").addObject("rows", rows);
    }
}
