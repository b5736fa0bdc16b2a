package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.Tokens;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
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
    private int version;
    private final Set<String> changedNames = new HashSet<>();

    StoredSession(Clock clock) {
        this(clock, newId(), clock.instant(), clock.instant(), 0, new HashMap<>());
        storedAs = null;
    }

    StoredSession(Clock clock, String id, Instant began, Instant touched, int version, Map<String, Object> attributes) {
        this.version = version;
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
        return !changedNames.isEmpty() || !id.equals(storedAs);
    }

    int version() {
        return version;
    }

    /** Takes over what another request has stored meanwhile, except the attributes that this one has changed. */
    void rebase(int storedVersion, Map<String, Object> stored) {
        version = storedVersion;
        attributes.keySet().retainAll(changedNames);
        stored.forEach((name, value) -> {
            if (!changedNames.contains(name)) {
                attributes.put(name, value);
            }
        });
    }

    void saved(Instant time) {
        if (storedAs != null && hasChanged()) {
            version++;
        }
        storedAs = id;
        changedNames.clear();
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
            changedNames.add(name);
        }
    }

    @Override
    public void removeAttribute(String name) {
        if (attributes.remove(name) != null) {
            changedNames.add(name);
        }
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
