package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerIds;
import java.time.LocalDate;

/**
 * Published for each chunk of the daily round, so that other features can do their daily work in the same transaction.
 *
 * @param since the day of the last round that finished, or this one's if none has
 */
public record DailyChunkEvent(CustomerIds customerIds, LocalDate day, LocalDate since) {}
