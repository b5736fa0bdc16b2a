package hu.kapcsolat.platform.time;

import hu.kapcsolat.platform.settings.Settings;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells today's date in Budapest, whatever the server's zone is, or the operator's stand-in for it. */
@Component
public class Today {
    public static final ZoneId ZONE = ZoneId.of("Europe/Budapest");

    private final Clock clock;
    private final @Nullable LocalDate standIn;

    public Today(Clock clock, Settings settings) {
        this.clock = clock;
        this.standIn = settings.today();
    }

    public LocalDate date() {
        return standIn != null ? standIn : Dates.inBudapest(clock.instant());
    }

    public YearMonth month() {
        return YearMonth.from(date());
    }

    /** Returns the time, to the second. Under a stand-in date it is that day, at the real time of day. */
    public Instant now() {
        Instant real = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        return standIn == null ? real : real.atZone(ZONE).with(standIn).toInstant();
    }
}
