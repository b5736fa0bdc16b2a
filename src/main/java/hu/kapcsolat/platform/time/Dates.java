package hu.kapcsolat.platform.time;

import java.time.Instant;
import java.time.LocalDate;

/** Helpers for dates that mean the same wherever they come from. */
public final class Dates {
    /** This is the last day that the database can store, and billing's way to write "no end". */
    public static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    private Dates() {}

    public static boolean isEndless(LocalDate day) {
        return day.getYear() >= LATEST.getYear();
    }

    public static LocalDate inBudapest(Instant time) {
        return LocalDate.ofInstant(time, Today.ZONE);
    }
}
