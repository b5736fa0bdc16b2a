package hu.kapcsolat.identity.secret;

import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.web.CurrentRequest;
import java.time.Duration;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Limits wrong tries and code requests from one address, against a single guess at each of many IDs or cards. */
@Component
public class AddressLimiter {
    /**
     * Tills get this many times the limit, because all of a chain's may share an address, and their key already names
     * them.
     */
    private static final int TILL_FACTOR = 10;

    private final AttemptLimiter attempts;
    private final int perHour;

    AddressLimiter(AttemptLimiter attempts, @Value("${kapcsolat.wrong-tries-per-address:100}") int perHour) {
        this.attempts = attempts;
        this.perHour = perHour;
    }

    public Optional<Lockout> claim() {
        return CurrentRequest.network().flatMap(address -> attempts.claim(limit(), address));
    }

    /** A right answer does not count: many subscribers can share an address. */
    public void forgive() {
        CurrentRequest.network().ifPresent(address -> attempts.forgive(limit(), address));
    }

    private AttemptLimit limit() {
        return CurrentRequest.isApi()
                ? AttemptLimit.within(Duration.ofHours(1), "till-address", perHour * TILL_FACTOR)
                : AttemptLimit.within(Duration.ofHours(1), "address", perHour);
    }
}
