package hu.kapcsolat.platform;

import java.time.Instant;
import java.time.LocalDate;

/** What a date means, wherever it comes from. */
public final class Days {
    /** The last that the database can store, and billing's way to write "no end". */
    public static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    private Days() {}

    public static boolean isEndless(LocalDate day) {
        return day.getYear() >= LATEST.getYear();
    }

    public static LocalDate inBudapest(Instant time) {
        return LocalDate.ofInstant(time, Today.ZONE);
    }
}
