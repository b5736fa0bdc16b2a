package hu.kapcsolat.identity.signin;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Sees an attack in wrong passwords at many IDs within an hour. A slip that its owner then puts right does not count.
 */
@Component
public class AttackDetector {
    private static final Duration WINDOW = Duration.ofHours(1);

    private final WrongPasswordRepository repository;
    private final int threshold;
    private final Clock clock;

    AttackDetector(
            WrongPasswordRepository repository,
            @Value("${kapcsolat.attack-threshold:}") @Nullable Integer threshold,
            Clock clock) {
        this.repository = repository;
        this.threshold = requireNonNullElse(threshold, 50);
        this.clock = clock;
    }

    public boolean isUnderAttack() {
        return repository.countSince(clock.instant().minus(WINDOW), threshold) >= threshold;
    }

    void sawWrongPassword(CustomerId triedId) {
        repository.put(triedId, clock.instant());
    }

    void sawSignIn(CustomerId customerId) {
        repository.delete(customerId);
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        repository.deleteBefore(clock.instant().minus(WINDOW));
    }
}
