package hu.kapcsolat.identity.session;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.audit.Actor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ConfigurableObjectInputStream;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/**
 * Loads and saves sessions. Spring Session's own JDBC store writes on every request and keeps IDs in the clear; this
 * one does neither.
 */
@Component
public class SessionStore {

    /** An unchanged session is written at most this often, so its idle limit can come that much early. */
    static final Duration TOUCH_EVERY = Duration.ofSeconds(15);

    private static final ObjectInputFilter KNOWN_CLASSES = ObjectInputFilter.Config.createFilter(
            "maxdepth=30;java.lang.*;java.util.**;java.time.*;java.math.*;org.springframework.**;hu.kapcsolat.**;!*");

    private final StoredSessionRepository repository;
    private final Clock clock;

    SessionStore(StoredSessionRepository repository, Clock clock) {
        this.repository = repository;
        this.clock = clock;
    }

    StoredSession createSession() {
        return new StoredSession(clock);
    }

    void save(StoredSession session) {
        String storedId = session.storedAs();
        Instant now = clock.instant();
        if (storedId == null) {
            repository.add(
                    session.getId(),
                    ownerOf(session),
                    now,
                    session.getAttributeOrDefault(SignInRegistry.ADDRESS, ""),
                    session.getAttributeOrDefault(SignInRegistry.BROWSER, ""),
                    serialize(session));
        } else if (session.hasChanged()) {
            merge(session, storedId, now);
        } else if (now.isAfter(session.getLastAccessedTime().plus(TOUCH_EVERY))) {
            repository.touch(storedId, now);
        } else {
            return;
        }
        session.saved(now);
    }

    @Nullable
    StoredSession findById(String id) {
        return repository
                .find(id)
                .map(stored -> new StoredSession(
                        clock,
                        id,
                        stored.began(),
                        stored.touched(),
                        stored.version(),
                        deserialize(stored.attributes())))
                .filter(session -> !session.isExpired())
                .orElse(null);
    }

    void deleteById(String id) {
        repository.delete(id);
    }

    public void deleteIdle() {
        repository.deleteUnusedSince(clock.instant().minus(StoredSession.IDLE_LIMIT));
    }

    /** Each round is lost only to another request that has succeeded, so the loop ends. */
    private void merge(StoredSession session, String storedId, Instant now) {
        while (!repository.update(
                storedId, session.version(), session.getId(), ownerOf(session), now, serialize(session))) {
            Optional<StoredSessionRepository.SessionRow> stored = repository.find(storedId);
            if (stored.isEmpty()) {
                return;
            }
            session.rebase(stored.get().version(), deserialize(stored.get().attributes()));
        }
    }

    private static @Nullable String ownerOf(StoredSession session) {
        SecurityContext context =
                session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
        Authentication signIn = context == null ? null : context.getAuthentication();
        return signIn != null && signIn.getPrincipal() instanceof Actor actor ? actor.actorName() : null;
    }

    private static byte[] serialize(StoredSession session) {
        return requireNonNull(new SerializingConverter().convert(session.attributes()));
    }

    /** What another version wrote may not be readable. That costs a new sign-in, and must not cost an error page. */
    private static Map<String, Object> deserialize(byte[] stored) {
        Map<String, Object> attributes = new HashMap<>();
        try (ObjectInputStream in = new ConfigurableObjectInputStream(
                new ByteArrayInputStream(stored), SessionStore.class.getClassLoader())) {
            in.setObjectInputFilter(KNOWN_CLASSES);
            ((Map<?, ?>) in.readObject()).forEach((name, value) -> attributes.put((String) name, value));
            return attributes;
        } catch (IOException | ClassNotFoundException unreadable) {
            return new HashMap<>();
        }
    }
}
