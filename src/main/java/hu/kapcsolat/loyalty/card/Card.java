package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;

/** A card that has not been stopped. It is valid through the last day of {@code expires}, unless it is blocked. */
public record Card(
        long id,
        CardNumber number,
        UnitId unit,
        CardType type,
        YearMonth expires,
        boolean hasDefaultPin,
        boolean plastic,
        boolean blocked) {
    public static final int PIN_LENGTH = 3;

    /** Returns the expiry as it is printed on the card, in the form YYMM. */
    public String expiryCode() {
        return expiryCode(expires);
    }

    static String expiryCode(YearMonth month) {
        return month.format(DateTimeFormatter.ofPattern("uuMM"));
    }

    public LocalDate lastDay() {
        return expires.atEndOfMonth();
    }

    public boolean isExpiredOn(LocalDate day) {
        return lastDay().isBefore(day);
    }
}
