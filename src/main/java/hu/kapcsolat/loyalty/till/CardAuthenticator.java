package hu.kapcsolat.loyalty.till;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.identity.signin.PasswordCheckResult;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardFinder;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.JsonResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Finds the card that a till names, and checks the secret that proves it. */
@Component
class CardAuthenticator {
    private final CardFinder heldCards;
    private final PinService pins;
    private final PasswordService passwords;

    CardAuthenticator(CardFinder heldCards, PinService pins, PasswordService passwords) {
        this.heldCards = heldCards;
        this.pins = pins;
        this.passwords = passwords;
    }

    AccountCard named(@Nullable String cardNumber) {
        String digits = digits(CardNumber.LENGTH, cardNumber, "cardNumber");
        if (!CardNumber.isValid(digits)) {
            throw new TillRequestException(
                    JsonResponse.invalid("cardNumber has a wrong check digit; it was probably misread."));
        }
        return heldCards.withNumber(new CardNumber(digits)).orElseThrow(() -> noCard("There is no such card in use."));
    }

    void checkPin(Card card, @Nullable String pin) {
        String digits = digits(Card.PIN_LENGTH, pin, "pin");
        if (card.hasDefaultPin()) {
            throw new TillRequestException(
                    HttpStatus.FORBIDDEN,
                    "default_pin",
                    "The holder must first choose a PIN of their own, in the portal.");
        }
        switch (pins.check(card, digits)) {
            case WRONG ->
                throw new TillRequestException(
                        HttpStatus.FORBIDDEN, "wrong_pin", "The PIN is wrong. Five wrong tries lock it.");
            case LOCKED ->
                throw new TillRequestException(
                        HttpStatus.FORBIDDEN,
                        "pin_locked",
                        "The PIN is locked. The holder can set a new one in the portal.");
            case BARRED ->
                throw new TillRequestException(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "address_barred",
                        "Too many wrong tries have come from this address.");
            case RIGHT -> {}
        }
    }

    /** The ID, once its password is proved. */
    String homeCustomer(@Nullable String customerId, @Nullable String password) {
        String id = digits(Customer.ID_LENGTH, customerId, "customerId");
        PasswordCheckResult verdict = passwords.check(id, digits(PasswordRules.LENGTH, password, "password"));
        if (verdict instanceof PasswordCheckResult.LockedOut) {
            throw new TillRequestException(
                    HttpStatus.TOO_MANY_REQUESTS, "password_barred", "There have been too many wrong passwords.");
        }
        if (!(verdict instanceof PasswordCheckResult.Correct)) {
            throw new TillRequestException(
                    HttpStatus.FORBIDDEN,
                    "wrong_password",
                    "The customer ID or password is wrong, or the password is still the default.");
        }
        if (heldCards.atHome(id).isEmpty()) {
            throw noCard("This ID has no card for home services. A mobile's card takes its number and PIN.");
        }
        return id;
    }

    private static TillRequestException noCard(String detail) {
        return new TillRequestException(HttpStatus.NOT_FOUND, Names.code(DeclineReason.UNKNOWN_CARD), detail);
    }

    private static String digits(int length, @Nullable String value, String field) {
        return Digits.exactly(length, requireNonNullElse(value, ""))
                .orElseThrow(() -> new TillRequestException(
                        JsonResponse.invalid(field + " must be a string of " + length + " digits.")));
    }
}
