package hu.kapcsolat.platform.money;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A sum that is paid or credited, in whole forints. A bill's amounts and fees, which can have fillérs, are {@link BigDecimal}s. */
public record Forints(long value) {

    public static final Forints NONE = new Forints(0);

    /** Divides and rounds, which is an amount's only rounding. */
    public static Forints of(BigDecimal dividend, long divisor) {
        return new Forints(dividend.divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValueExact());
    }

    public Forints plus(Forints other) {
        return new Forints(value + other.value);
    }

    public Forints minus(Forints other) {
        return new Forints(value - other.value);
    }

    public boolean isPositive() {
        return value > 0;
    }

    public Phrase inWords() {
        return Phrase.of("format.forints", value);
    }
}
