package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.web.Pages;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/cards/{cardId}/pin")
class PinController {
    private final CardFinder cardFinder;
    private final PinService pins;
    private final PasswordService passwords;
    private final CustomerRepository customers;

    PinController(CardFinder cardFinder, PinService pins, PasswordService passwords, CustomerRepository customers) {
        this.cardFinder = cardFinder;
        this.pins = pins;
        this.passwords = passwords;
        this.customers = customers;
    }

    /** Returns the address of the purchase to go back to, if one led here. */
    @ModelAttribute("next")
    String next(@RequestParam(defaultValue = "") String next) {
        return next.matches("/rewards/\\d+/(standing-order|review\\?[\\w=&%+.*-]+)") ? next : "";
    }

    @GetMapping
    ModelAndView changeForm(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId) {
        return form(cardFinder.get(subscriber, cardId).card(), false);
    }

    @GetMapping("/reset")
    ModelAndView resetForm(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long cardId) {
        return form(cardFinder.get(subscriber, cardId).card(), true);
    }

    @PostMapping
    ModelAndView change(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @RequestParam(defaultValue = "") String current,
            @RequestParam(defaultValue = "") String newPin,
            @RequestParam(defaultValue = "") String repeated,
            @ModelAttribute("next") String next,
            RedirectAttributes flash) {
        Card card = cardFinder.get(subscriber, cardId).card();
        if (card.hasDefaultPin()) {
            return new FormErrors()
                    .reject("password", Phrase.of("password.error.length"))
                    .on(form(card, true));
        }
        FormErrors errors = new FormErrors();
        errors.digits("current", Card.PIN_LENGTH, current, "pin.error.length");
        String pin = chosen(card, newPin, repeated, errors);
        if (!pin.isEmpty() && Digits.exactly(Card.PIN_LENGTH, current).equals(Optional.of(pin))) {
            errors.reject("newPin", Phrase.of("pin.error.same"));
        }
        pins.confirm(card, "current", current, errors);
        return errors.any() ? errors.on(form(card, false)) : save(subscriber, card, pin, next, flash);
    }

    @PostMapping("/reset")
    ModelAndView reset(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long cardId,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String newPin,
            @RequestParam(defaultValue = "") String repeated,
            @ModelAttribute("next") String next,
            RedirectAttributes flash) {
        Card card = cardFinder.get(subscriber, cardId).card();
        FormErrors errors = new FormErrors();
        errors.digits("password", PasswordRules.LENGTH, password, "password.error.length");
        String pin = chosen(card, newPin, repeated, errors);
        passwords.reauthenticate(subscriber.customerId(), "password", password, errors);
        return errors.any() ? errors.on(form(card, true)) : save(subscriber, card, pin, next, flash);
    }

    private ModelAndView save(Subscriber subscriber, Card card, String pin, String next, RedirectAttributes flash) {
        pins.set(card, pin, customers.get(subscriber.customerId()));
        return Pages.done(
                next.isEmpty() ? "/cards" : next,
                flash,
                Phrase.of("pin.changed", card.number().lastFour()));
    }

    private static String chosen(Card card, String typed, String repeated, FormErrors errors) {
        String pin = errors.digits("newPin", Card.PIN_LENGTH, typed, "pin.error.new-length");
        if (pin.equals(card.number().defaultPin())) {
            errors.reject("newPin", Phrase.of("pin.error.default"));
        } else if (!pin.isEmpty() && !Digits.exactly(Card.PIN_LENGTH, repeated).equals(Optional.of(pin))) {
            errors.reject("repeated", Phrase.of("pin.error.repeat"));
        }
        return pin;
    }

    /** Anybody who sees the card knows its default PIN, so that is replaced with the password, as a forgotten one is. */
    private ModelAndView form(Card card, boolean forgotten) {
        return new ModelAndView("loyalty/wallet/pin")
                .addObject("card", card)
                .addObject("forgotten", forgotten || card.hasDefaultPin() || pins.isLocked(card));
    }
}
