package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.database.Identifier;
import java.util.regex.Pattern;

/** Billing's ID of a contract. */
public record ContractId(String value) implements Identifier, Comparable<ContractId> {

    private static final Pattern NOT_IN_A_PATH = Pattern.compile("[ /#+]");

    public ContractId {
        if (value.isEmpty()) {
            throw new IllegalArgumentException("A contract ID cannot be empty");
        }
    }

    /** Returns the ID as a step of a path, which cannot hold a slash even in encoded form. */
    public String slug() {
        return NOT_IN_A_PATH
                .matcher(value)
                .replaceAll(sign -> "~" + Integer.toHexString(sign.group().charAt(0)));
    }

    @Override
    public int compareTo(ContractId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
