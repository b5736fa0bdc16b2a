package hu.kapcsolat.secret;

import hu.kapcsolat.platform.web.Caller;
import java.time.Duration;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Limits wrong tries from one address, against a single guess at each of many IDs. */
@Component
public class SourceLimit {
    private final Tries tries;
    private final Limit limit;

    SourceLimit(Tries tries, @Value("${kapcsolat.wrong-tries-per-address:100}") int perHour) {
        this.tries = tries;
        this.limit = Limit.within(Duration.ofHours(1), "address", perHour);
    }

    public Optional<Limit.Bar> claim() {
        return Caller.address().flatMap(address -> tries.claim(limit, address));
    }

    /** A right answer does not count: many subscribers can share an address. */
    public void forgive() {
        Caller.address().ifPresent(address -> tries.forgive(limit, address));
    }
}
