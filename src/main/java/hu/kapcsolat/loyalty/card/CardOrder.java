package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.time.YearMonth;

/** An order for a plastic card, as the card maker is told of it. */
record CardOrder(
        long sequence,
        LocalDate orderedOn,
        LocalDate dueOn,
        CardOrderReason reason,
        CardNumber number,
        CardType type,
        YearMonth expires,
        CustomerId holderId) {}
