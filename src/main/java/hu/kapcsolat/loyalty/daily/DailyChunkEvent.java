package hu.kapcsolat.loyalty.daily;

import java.time.LocalDate;
import java.util.List;

/** Lets other features join in, in the same transaction. */
public record DailyChunkEvent(List<String> customerIds, LocalDate day) {}
