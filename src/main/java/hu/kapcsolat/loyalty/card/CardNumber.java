package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.platform.text.Digits;

/** Sixteen digits, the last a Luhn check digit. It prints masked, so it cannot slip into a log. */
public record CardNumber(String digits) {
    public static final int LENGTH = 16;

    public CardNumber {
        if (!isValid(digits)) {
            throw new IllegalArgumentException("Not a card number");
        }
    }

    /**
     * Makes a number that starts with 9, which no bank's scheme uses. The rest is random, so one number tells nothing
     * of another.
     */
    static CardNumber random() {
        String body = "9" + Digits.random(LENGTH - 2);
        return new CardNumber(body + checkDigit(body));
    }

    public static boolean isValid(String digits) {
        return Digits.exactly(LENGTH, digits).filter(digits::equals).isPresent()
                && checkDigit(digits.substring(0, LENGTH - 1)) == digits.charAt(LENGTH - 1) - '0';
    }

    public String lastFour() {
        return digits.substring(LENGTH - 4);
    }

    public String grouped() {
        return Digits.grouped(4, digits);
    }

    /** Returns the last four digits after a row of dots, on one line. */
    public String masked() {
        return toString().replace(' ', '\u00a0');
    }

    public String defaultPin() {
        return digits.substring(LENGTH - Card.PIN_LENGTH);
    }

    @Override
    public String toString() {
        return "•••• " + lastFour();
    }

    private static int checkDigit(String body) {
        int sum = 0;
        for (int fromRight = 0; fromRight < body.length(); fromRight++) {
            int digit = (body.charAt(body.length() - 1 - fromRight) - '0') * (fromRight % 2 == 0 ? 2 : 1);
            sum += digit / 10 + digit % 10;
        }
        return (10 - sum % 10) % 10;
    }
}
