package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.database.Identifier;
import hu.kapcsolat.platform.text.Digits;
import java.util.Optional;

/** A customer's nine digits, with any leading zeros. One person may hold several. */
public record CustomerId(String value) implements Identifier, Comparable<CustomerId> {

    public static final int LENGTH = 9;

    public CustomerId {
        if (!isValid(value)) {
            throw new IllegalArgumentException("A customer ID has " + LENGTH + " digits");
        }
    }

    /** Reads an ID as a person types or pastes it, with any spaces and hyphens. */
    public static Optional<CustomerId> parse(String typed) {
        return Digits.exactly(LENGTH, typed).map(CustomerId::new);
    }

    static boolean isValid(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() == LENGTH;
    }

    /** Returns the digits in threes, for reading out: "100 200 301". */
    public String grouped() {
        return Digits.grouped(3, value);
    }

    @Override
    public int compareTo(CustomerId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
