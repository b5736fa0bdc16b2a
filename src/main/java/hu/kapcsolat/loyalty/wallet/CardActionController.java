package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping({CardActionController.PATH, CustomerScope.STAFF + CardActionController.PATH})
class CardActionController {
    static final String PATH = "/cards/{cardId}/{action:block|replace|plastic}";

    private final CardActionService cardActions;

    CardActionController(CardActionService cardActions) {
        this.cardActions = cardActions;
    }

    @GetMapping
    ModelAndView review(CustomerScope scope, @PathVariable long cardId, @PathVariable CardAction action) {
        return new ModelAndView("loyalty/wallet/action")
                .addObject(
                        "question",
                        cardActions.describe(
                                cardActions.cardFor(scope.customerId(), cardId, action), action, ".question"));
    }

    @Once
    @PostMapping
    ModelAndView confirm(CustomerScope scope, @PathVariable long cardId, @PathVariable CardAction action) {
        return Pages.redirect(scope.receipt(cardActions.confirm(scope.customerId(), cardId, action)));
    }
}
