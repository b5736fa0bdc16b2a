package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerIds;
import java.time.LocalDate;

/**
 * Published for each chunk of the daily round, so that other features can do their daily work in the same transaction.
 */
public record DailyChunkEvent(CustomerIds customerIds, LocalDate day) {}
