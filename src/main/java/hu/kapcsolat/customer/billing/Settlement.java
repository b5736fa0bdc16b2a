package hu.kapcsolat.customer.billing;

import hu.kapcsolat.platform.time.Dates;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bill tells of the credits that it has taken in.
 *
 * @param references those that billing names, or null if its file has no such column
 */
public record Settlement(YearMonth month, @Nullable List<String> references, Instant arrivedAt) {

    /** Whether the credit is on this bill. A request can grant several, so a bill settles only those that there were by then. */
    public boolean covers(String reference, Instant grantedAt, @Nullable Instant exportedAt) {
        return references == null
                ? isMadeAfter(exportedAt)
                : references.contains(reference) && !arrivedAt.isBefore(grantedAt);
    }

    /** Whether billing had a credit that went out then, when it made this bill. The time is null until the credit has gone out. */
    public boolean isMadeAfter(@Nullable Instant exportedAt) {
        return exportedAt != null
                && !arrivedAt.isBefore(exportedAt)
                && !month.isBefore(YearMonth.from(Dates.inBudapest(exportedAt)));
    }
}
