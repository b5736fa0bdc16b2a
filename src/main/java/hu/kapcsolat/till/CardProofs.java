package hu.kapcsolat.till;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.card.Card;
import hu.kapcsolat.card.CardNumber;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.card.Pins;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.web.Reply;
import hu.kapcsolat.redemption.Decline;
import hu.kapcsolat.signin.PasswordRules;
import hu.kapcsolat.signin.Passwords;
import hu.kapcsolat.signin.Verdict;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Finds the card that a till names, and checks the secret that proves it. */
@Component
class CardProofs {
    private final HeldCards heldCards;
    private final Pins pins;
    private final Passwords passwords;

    CardProofs(HeldCards heldCards, Pins pins, Passwords passwords) {
        this.heldCards = heldCards;
        this.pins = pins;
        this.passwords = passwords;
    }

    HeldCard named(@Nullable String cardNumber) {
        String digits = digits(CardNumber.LENGTH, cardNumber, "cardNumber");
        if (!CardNumber.isValid(digits)) {
            throw new Refused(Reply.invalid("cardNumber has a wrong check digit; it was probably misread."));
        }
        return heldCards.withNumber(new CardNumber(digits)).orElseThrow(() -> noCard("There is no such card in use."));
    }

    void checkPin(Card card, @Nullable String pin) {
        String digits = digits(Card.PIN_LENGTH, pin, "pin");
        if (card.hasDefaultPin()) {
            throw new Refused(
                    HttpStatus.FORBIDDEN,
                    "default_pin",
                    "The holder must first choose a PIN of their own, in the portal.");
        }
        switch (pins.check(card, digits)) {
            case WRONG ->
                throw new Refused(HttpStatus.FORBIDDEN, "wrong_pin", "The PIN is wrong. Five wrong tries lock it.");
            case LOCKED ->
                throw new Refused(
                        HttpStatus.FORBIDDEN,
                        "pin_locked",
                        "The PIN is locked. The holder can set a new one in the portal.");
            case BARRED ->
                throw new Refused(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "address_barred",
                        "Too many wrong tries have come from this address.");
            case RIGHT -> {}
        }
    }

    /** The ID, once its password is proved. */
    String homeCustomer(@Nullable String customerId, @Nullable String password) {
        String id = digits(Customer.ID_LENGTH, customerId, "customerId");
        Verdict verdict = passwords.check(id, digits(PasswordRules.LENGTH, password, "password"));
        if (verdict instanceof Verdict.Barred) {
            throw new Refused(
                    HttpStatus.TOO_MANY_REQUESTS, "password_barred", "There have been too many wrong passwords.");
        }
        if (!(verdict instanceof Verdict.Right)) {
            throw new Refused(
                    HttpStatus.FORBIDDEN,
                    "wrong_password",
                    "The customer ID or password is wrong, or the password is still the default.");
        }
        if (heldCards.atHome(id).isEmpty()) {
            throw noCard("This ID has no card for home services. A mobile's card takes its number and PIN.");
        }
        return id;
    }

    private static Refused noCard(String detail) {
        return new Refused(HttpStatus.NOT_FOUND, Names.code(Decline.UNKNOWN_CARD), detail);
    }

    private static String digits(int length, @Nullable String value, String field) {
        return Digits.exactly(length, requireNonNullElse(value, ""))
                .orElseThrow(() -> new Refused(Reply.invalid(field + " must be a string of " + length + " digits.")));
    }
}
