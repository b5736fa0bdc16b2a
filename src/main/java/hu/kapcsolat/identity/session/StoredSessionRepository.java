package hu.kapcsolat.identity.session;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.database.Columns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ConfigurableObjectInputStream;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Repository;

/** Spring Session's own JDBC store writes on every request and keeps IDs in the clear; this one does neither. */
@Repository
class StoredSessionRepository {
    /** An unchanged session is written no oftener than this, so the idle limit can come that much early. */
    static final Duration TOUCH_EVERY = Duration.ofSeconds(15);

    private static final ObjectInputFilter KNOWN_CLASSES = ObjectInputFilter.Config.createFilter(
            "maxdepth=30;java.lang.*;java.util.**;java.time.*;java.math.*;org.springframework.**;hu.kapcsolat.**;!*");

    private final JdbcClient jdbc;
    private final Clock clock;

    StoredSessionRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    StoredSession createSession() {
        return new StoredSession(clock);
    }

    /** An update never inserts, so a request in flight cannot bring back a sign-in that has just been ended. */
    void save(StoredSession session) {
        String storedAs = session.storedAs();
        LocalDateTime now = Columns.now(clock);
        if (storedAs == null) {
            jdbc.sql("INSERT INTO session VALUES (?, ?, ?, ?, ?, ?, ?)")
                    .param(Tokens.hash(session.getId()))
                    .param(ownerOf(session))
                    .params(
                            now,
                            now,
                            detail(session, SignInRegistry.ADDRESS),
                            detail(session, SignInRegistry.BROWSER),
                            serialized(session))
                    .update();
        } else if (session.hasChanged()) {
            jdbc.sql("UPDATE session SET id_hash = ?, owner = ?, touched_at = ?, attributes = ? WHERE id_hash = ?")
                    .param(Tokens.hash(session.getId()))
                    .param(ownerOf(session))
                    .params(now, serialized(session), Tokens.hash(storedAs))
                    .update();
        } else if (clock.instant().isAfter(session.getLastAccessedTime().plus(TOUCH_EVERY))) {
            jdbc.sql("UPDATE session SET touched_at = ? WHERE id_hash = ?")
                    .params(now, Tokens.hash(storedAs))
                    .update();
        } else {
            return;
        }
        session.saved(clock.instant());
    }

    @Nullable
    StoredSession findById(String id) {
        return jdbc.sql("SELECT began_at, touched_at, attributes FROM session WHERE id_hash = ?")
                .param(Tokens.hash(id))
                .query((row, n) -> new StoredSession(
                        clock,
                        id,
                        Columns.instant(row, "began_at"),
                        Columns.instant(row, "touched_at"),
                        attributes(row.getBytes("attributes"))))
                .optional()
                .filter(session -> !session.isExpired())
                .orElse(null);
    }

    void deleteById(String id) {
        jdbc.sql("DELETE FROM session WHERE id_hash = ?").param(Tokens.hash(id)).update();
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void deleteIdle() {
        jdbc.sql("DELETE FROM session WHERE touched_at < ?")
                .param(Columns.now(clock).minus(StoredSession.IDLE_LIMIT))
                .update();
    }

    private static @Nullable String ownerOf(StoredSession session) {
        SecurityContext context =
                session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
        Authentication signIn = context == null ? null : context.getAuthentication();
        return signIn != null && signIn.getPrincipal() instanceof Actor actor ? actor.actorName() : null;
    }

    private static String detail(StoredSession session, String name) {
        return session.getAttributeOrDefault(name, "");
    }

    private static byte[] serialized(StoredSession session) {
        return requireNonNull(new SerializingConverter().convert(session.attributes()));
    }

    /** What another version wrote may not be readable. That costs a new sign-in, and must not cost an error page. */
    private static Map<String, Object> attributes(byte[] stored) {
        Map<String, Object> attributes = new HashMap<>();
        try (ObjectInputStream in = new ConfigurableObjectInputStream(
                new ByteArrayInputStream(stored), StoredSessionRepository.class.getClassLoader())) {
            in.setObjectInputFilter(KNOWN_CLASSES);
            ((Map<?, ?>) in.readObject()).forEach((name, value) -> attributes.put((String) name, value));
            return attributes;
        } catch (IOException | ClassNotFoundException unreadable) {
            return new HashMap<>();
        }
    }
}
