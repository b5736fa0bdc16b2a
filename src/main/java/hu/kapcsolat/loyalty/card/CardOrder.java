package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** An order for a plastic card, as the card maker is told of it. An erased customer's has no number. */
record CardOrder(
        long sequence,
        LocalDate orderedOn,
        LocalDate dueOn,
        CardOrderReason reason,
        @Nullable CardNumber number,
        CardType type,
        YearMonth expires,
        CustomerId holderId) {}
