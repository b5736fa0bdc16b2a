package hu.kapcsolat.customer.billing;

import hu.kapcsolat.platform.Tokens;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One itemised call of a bill.  */
public record Call(
        ZonedDateTime startedAt,
        String calledNumber,
        int seconds,
        BigDecimal gross,
        @Nullable String destination) {
    private static final DateTimeFormatter KEY = DateTimeFormatter.ofPattern("uuuuMMddHHmmss");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    /** Returns what tells it from the bill's other calls in an address, where the number must not appear. */
    public String key() {
        return KEY.format(startedAt)
                + (isInRepeatedHour() ? "w" : "")
                + Tokens.hash(calledNumber).substring(0, 3);
    }

    /** Returns its time and number, which is how a dispute stores it. */
    public String description() {
        return time() + " " + calledNumber;
    }

    public static BigDecimal total(List<Call> calls) {
        return calls.stream().map(Call::gross).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String time() {
        return TIME.format(startedAt) + (isInRepeatedHour() ? " CET" : "");
    }

    private boolean isInRepeatedHour() {
        return !startedAt.equals(startedAt.withEarlierOffsetAtOverlap());
    }

    public String length() {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
}
