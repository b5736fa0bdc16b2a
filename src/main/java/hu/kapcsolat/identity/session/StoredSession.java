package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.Tokens;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.session.Session;

/** A session that knows whether it needs writing. Most requests change nothing, and so cost one read. */
final class StoredSession implements Session {
    static final Duration IDLE_LIMIT = Duration.ofMinutes(30);
    static final Duration ABSOLUTE_LIMIT = Duration.ofHours(12);

    private final Map<String, Object> attributes;
    private final Clock clock;
    private final Instant began;
    private String id;
    private Instant touched;
    private @Nullable String storedAs;
    private boolean changed;

    StoredSession(Clock clock) {
        this(clock, newId(), clock.instant(), clock.instant(), new HashMap<>());
        storedAs = null;
    }

    StoredSession(Clock clock, String id, Instant began, Instant touched, Map<String, Object> attributes) {
        this.clock = clock;
        this.id = id;
        this.storedAs = id;
        this.began = began;
        this.touched = touched;
        this.attributes = attributes;
    }

    /** Returns the ID under which it is in the database; null while it is new. */
    @Nullable
    String storedAs() {
        return storedAs;
    }

    boolean hasChanged() {
        return changed;
    }

    void saved(Instant time) {
        storedAs = id;
        changed = false;
        touched = time;
    }

    Map<String, Object> attributes() {
        return new HashMap<>(attributes);
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public String changeSessionId() {
        id = newId();
        changed = true;
        return id;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The interface asks for this cast.
    public <T> @Nullable T getAttribute(String name) {
        return (T) attributes.get(name);
    }

    @Override
    public Set<String> getAttributeNames() {
        return Set.copyOf(attributes.keySet());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        if (value == null) {
            removeAttribute(name);
        } else {
            attributes.put(name, value);
            changed = true;
        }
    }

    @Override
    public void removeAttribute(String name) {
        changed |= attributes.remove(name) != null;
    }

    @Override
    public Instant getCreationTime() {
        return began;
    }

    /** Returns when it was last written. Saving is what marks a use, so Spring's own mark is not needed. */
    @Override
    public Instant getLastAccessedTime() {
        return touched;
    }

    @Override
    public void setLastAccessedTime(Instant time) {}

    @Override
    public Duration getMaxInactiveInterval() {
        return IDLE_LIMIT;
    }

    @Override
    public void setMaxInactiveInterval(Duration interval) {
        throw new UnsupportedOperationException("The idle limit is fixed");
    }

    @Override
    public boolean isExpired() {
        Instant now = clock.instant();
        return !now.isBefore(touched.plus(IDLE_LIMIT)) || !now.isBefore(began.plus(ABSOLUTE_LIMIT));
    }

    private static String newId() {
        return Tokens.random(24);
    }
}
