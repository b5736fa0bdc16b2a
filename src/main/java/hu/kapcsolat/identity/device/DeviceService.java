package hu.kapcsolat.identity.device;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.UserAgents;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.web.CurrentRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;

/**
 * Remembers the browsers that a customer has signed in from.
 *
 * <p>A known device signs nobody in. It has its own counts of tries, so that strangers' guesses cannot lock its owner out,
 * and it is not asked for a second step.
 */
@Component
public class DeviceService {
    private static final String COOKIE = "kapcsolat-device";
    private static final Duration KNOWN_FOR = Duration.ofDays(365);
    private static final int MOST_DEVICES = 20;

    private final DeviceRepository repository;
    private final AuditTrail audit;
    private final TransactionRunner transactions;
    private final Clock clock;

    DeviceService(DeviceRepository repository, AuditTrail audit, TransactionRunner transactions, Clock clock) {
        this.repository = repository;
        this.audit = audit;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Whose count a try goes to: a known device's own, or the one that everybody else shares for the ID. */
    public record Counter(String subject, boolean knownDevice) {
        static Counter shared(CustomerId customerId) {
            return new Counter(customerId.value(), false);
        }

        static Counter of(CustomerId customerId, KnownDevice device) {
            return new Counter(customerId + "/" + device.id(), true);
        }
    }

    /** Returns the customer's devices, last used first. */
    public List<KnownDevice> of(CustomerId customerId) {
        return stored(customerId).stream().filter(this::isFresh).toList();
    }

    /** Returns the count that the current request's tries go to. */
    public Counter counterFor(CustomerId customerId) {
        Stream<KnownDevice> known =
                CurrentRequest.cookie(COOKIE).isPresent() ? of(customerId).stream() : Stream.empty();
        return known.filter(KnownDevice::current)
                .findFirst()
                .map(device -> Counter.of(customerId, device))
                .orElse(Counter.shared(customerId));
    }

    public List<Counter> allCounters(CustomerId customerId) {
        return Stream.concat(
                        Stream.of(Counter.shared(customerId)),
                        of(customerId).stream().map(device -> Counter.of(customerId, device)))
                .toList();
    }

    /** Remembers the browser of a sign-in, and returns whether it is new to the customer. */
    public boolean remember(CustomerId customerId, HttpServletRequest request, HttpServletResponse response) {
        List<KnownDevice> known = of(customerId);
        Optional<KnownDevice> current =
                known.stream().filter(KnownDevice::current).findFirst();
        // Each new owner brings a new token. Otherwise whoever had copied or planted the cookie would be known to them
        // too.
        String token = current.isPresent() ? currentToken() : Tokens.random(24);
        current.ifPresentOrElse(
                device -> repository.touch(device.id(), clock.instant()),
                () -> add(customerId, token, UserAgents.describe(request)));
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(COOKIE, token)
                        .path("/")
                        .maxAge(KNOWN_FOR)
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Lax")
                        .build()
                        .toString());
        return current.isEmpty();
    }

    public KnownDevice get(CustomerId customerId, long deviceId) {
        return of(customerId).stream()
                .filter(device -> device.id() == deviceId)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public void forgetOthers(CustomerId customerId) {
        of(customerId).stream().filter(device -> !device.current()).forEach(device -> forget(customerId, device));
    }

    public void forget(CustomerId customerId, KnownDevice device) {
        transactions.run(() -> {
            repository.delete(device.id());
            audit.record(SignInAuditActions.DEVICE_FORGOTTEN, customerId, device.browser());
        });
    }

    private void add(CustomerId customerId, String token, String browser) {
        transactions.run(() -> {
            List<KnownDevice> stored = stored(customerId);
            // A browser that has come back is worth more than those that kept no cookie and were seen once.
            List<KnownDevice> kept = stored.stream()
                    .filter(this::isFresh)
                    .sorted(comparing(device -> device.lastUsed().equals(device.added())))
                    .limit(MOST_DEVICES - 1)
                    .toList();
            stored.stream().filter(device -> !kept.contains(device)).forEach(device -> repository.delete(device.id()));
            CurrentRequest.cookie(COOKIE).ifPresent(old -> repository.replaceToken(old, token));
            repository.add(customerId, token, browser, clock.instant());
            audit.record(SignInAuditActions.DEVICE_ADDED, customerId, browser);
        });
    }

    private List<KnownDevice> stored(CustomerId customerId) {
        return repository.findAll(customerId, currentToken());
    }

    private boolean isFresh(KnownDevice device) {
        return clock.instant().isBefore(device.lastUsed().plus(KNOWN_FOR));
    }

    private static String currentToken() {
        return CurrentRequest.cookie(COOKIE).orElse("");
    }
}
