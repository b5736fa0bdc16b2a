package hu.kapcsolat.platform.time;

import java.time.Instant;
import java.time.LocalDate;

/** What a date means, wherever it comes from. */
public final class Dates {
    /** The last that the database can store, and billing's way to write "no end". */
    public static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    private Dates() {}

    public static boolean isEndless(LocalDate day) {
        return day.getYear() >= LATEST.getYear();
    }

    public static LocalDate inBudapest(Instant time) {
        return LocalDate.ofInstant(time, Today.ZONE);
    }
}
