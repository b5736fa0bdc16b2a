package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry's number within its customer ID. A lot is known by the entry that opened it. */
public record EntryId(CustomerId customerId, int number) {
    private static final Pattern FORM = Pattern.compile("([0-9]{9})-([0-9]{1,9})");

    public static Optional<EntryId> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new EntryId(new CustomerId(parts.group(1)), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return customerId + "-" + number;
    }
}
