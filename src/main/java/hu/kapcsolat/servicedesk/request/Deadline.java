package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** The last second that is still in time. */
public record Deadline(Instant at) {
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final int HOURS_SHOWN = 72;

    public static Deadline endOf(LocalDate day) {
        return new Deadline(day.atTime(END_OF_DAY).atZone(Today.ZONE).toInstant());
    }

    public LocalDate day() {
        return Dates.inBudapest(at);
    }

    boolean isMissedAt(Instant time) {
        return time.isAfter(at);
    }

    /** Counts calendar days, so that a change of the clocks adds none. */
    public long daysLateOn(LocalDate done) {
        return Math.max(0, ChronoUnit.DAYS.between(day(), done));
    }

    /** Returns the deadline of a clock that stood still between two times. One in days moves by whole days. */
    public Deadline pausedBetween(Instant stopped, Instant restarted) {
        return equals(endOf(day()))
                ? endOf(day().plusDays(ChronoUnit.DAYS.between(Dates.inBudapest(stopped), Dates.inBudapest(restarted))))
                : new Deadline(at.plus(Duration.between(stopped, restarted)));
    }

    public Phrase inWords() {
        return equals(endOf(day())) ? Phrase.of("format.date", day()) : Phrase.text(at);
    }

    Phrase timeLeft(Instant now) {
        Duration gap = Duration.between(now, at).abs();
        Phrase length = gap.toHours() <= HOURS_SHOWN
                ? Phrase.of("request.hours", gap.toHours())
                : Phrase.of("request.days", isMissedAt(now) ? startedDays(gap) : gap.toDays());
        return Phrase.of(isMissedAt(now) ? "request.late" : "request.left", length);
    }

    /** Counts a started day as a whole one, as penalties do. */
    private static long startedDays(Duration late) {
        return late.plusDays(1).minusNanos(1).toDays();
    }
}
