package hu.kapcsolat.support;

import hu.kapcsolat.platform.time.Today;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that stands still until a test moves it. */
public final class TestClock extends Clock {
    private volatile Instant now = Instant.EPOCH;

    public void set(Instant time) {
        now = time;
    }

    public void setDay(String day) {
        set(LocalDate.parse(day).atTime(12, 0).atZone(Today.ZONE).toInstant());
    }

    public void advance(Duration time) {
        set(instant().plus(time));
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
