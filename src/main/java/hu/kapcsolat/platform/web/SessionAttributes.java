package hu.kapcsolat.platform.web;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a session keeps several of. Each has a name of its own, so that two tabs do not overwrite each other's.
 */
public final class SessionAttributes {
    private SessionAttributes() {}

    /** Returns the attributes of the type, by name. */
    public static <T> Map<String, T> ofType(@Nullable HttpSession session, Class<T> type) {
        if (session == null) {
            return Map.of();
        }
        return Collections.list(session.getAttributeNames()).stream()
                .filter(name -> type.isInstance(session.getAttribute(name)))
                .collect(toMap(identity(), name -> type.cast(session.getAttribute(name))));
    }
}
