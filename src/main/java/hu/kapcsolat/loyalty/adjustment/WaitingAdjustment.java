package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;

/** An adjustment that is beyond its agent's daily sum, and waits for a second person. */
public record WaitingAdjustment(
        long id, CustomerId customerId, String unitKey, long points, String reason, String login, LocalDate askedOn) {}
