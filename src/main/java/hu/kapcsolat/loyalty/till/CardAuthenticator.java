package hu.kapcsolat.loyalty.till;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.signin.PasswordCheckResult;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.JsonResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Finds the card that a till names, and checks the secret that proves it. */
@Component
class CardAuthenticator {
    private final CardFinder cardFinder;
    private final PinService pins;
    private final PasswordService passwords;

    CardAuthenticator(CardFinder cardFinder, PinService pins, PasswordService passwords) {
        this.cardFinder = cardFinder;
        this.pins = pins;
        this.passwords = passwords;
    }

    AccountCard findCard(@Nullable String cardNumber) {
        String digits = digits(CardNumber.LENGTH, cardNumber, "cardNumber");
        if (!CardNumber.isValid(digits)) {
            throw new TillRequestException(
                    JsonResponse.invalid("cardNumber has a wrong check digit; it was probably misread."));
        }
        return cardFinder
                .findByNumber(new CardNumber(digits))
                .orElseThrow(() -> noCard("There is no such card in use."));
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

    /** Returns the ID, once its password is proved. */
    CustomerId authenticateHomeCustomer(@Nullable String customerId, @Nullable String password) {
        CustomerId id = new CustomerId(digits(CustomerId.LENGTH, customerId, "customerId"));
        PasswordCheckResult result = passwords.check(id, digits(PasswordRules.LENGTH, password, "password"));
        if (result instanceof PasswordCheckResult.LockedOut) {
            throw new TillRequestException(
                    HttpStatus.TOO_MANY_REQUESTS, "password_barred", "There have been too many wrong passwords.");
        }
        if (!(result instanceof PasswordCheckResult.Correct)) {
            throw new TillRequestException(
                    HttpStatus.FORBIDDEN,
                    "wrong_password",
                    "The customer ID or password is wrong, or the password is still the default.");
        }
        if (cardFinder.findHomeCard(id).isEmpty()) {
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
