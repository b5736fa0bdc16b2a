package hu.kapcsolat.loyalty.wallet;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.FormerCard;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFace;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Paged;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CardsController {
    private static final int CARDS_SHOWN = 10;

    private final CardFinder cardFinder;
    private final PinService pins;
    private final Today today;

    CardsController(CardFinder cardFinder, PinService pins, Today today) {
        this.cardFinder = cardFinder;
        this.pins = pins;
        this.today = today;
    }

    record CardView(AccountCard accountCard, boolean pinLocked, boolean expired, List<FormerCard> former) {
        public CardFace face() {
            return CardFace.of(
                    accountCard, accountCard.card().number().grouped().replace('\u00a0', ' '));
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
        Paged<AccountCard> page = Paged.searchable(
                cardFinder.of(subscriber.customerId()),
                CARDS_SHOWN,
                held -> held.account().units().stream().map(Unit::searchText).collect(joining("|")));
        List<Card> locked =
                pins.lockedAmong(page.items().stream().map(AccountCard::card).toList());
        List<FormerCard> former = page.items().stream()
                .limit(1)
                .flatMap(held -> cardFinder.formerCards(held.standing().household()).stream())
                .toList();
        Paged<CardView> rows = page.map(held -> new CardView(
                held,
                locked.contains(held.card()),
                held.card().isExpiredOn(today.date()),
                former.stream()
                        .filter(old -> held.account().has(old.card().unit()))
                        .toList()));
        return new ModelAndView("loyalty/wallet/cards").addObject("rows", rows);
    }
}
