package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.web.DatabaseUnavailableFilter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.session.SessionRepository;
import org.springframework.session.web.http.SessionRepositoryFilter;

/** Spring Session's filter, with one read a request. By itself it reads the session again after saving it. */
final class SessionFilter extends SessionRepositoryFilter<StoredSession> {
    /** These paths skip the session, because Spring MVC would read it even for a file, to look for a flash message. */
    private static final Pattern NO_SESSION = Pattern.compile("/(assets|webjars|api|actuator)/");

    private static final ThreadLocal<@Nullable StoredSession> SAVED_IN_THIS_REQUEST = new ThreadLocal<>();

    SessionFilter(SessionStore store) {
        super(new RequestCachingStore(store));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (DatabaseUnavailableFilter.hasFailed(request)
                || NO_SESSION.matcher(request.getRequestURI()).lookingAt()) {
            chain.doFilter(request, response);
            return;
        }
        try {
            super.doFilterInternal(request, response, chain);
        } finally {
            SAVED_IN_THIS_REQUEST.remove();
        }
    }

    private record RequestCachingStore(SessionStore store) implements SessionRepository<StoredSession> {
        @Override
        public StoredSession createSession() {
            return store.createSession();
        }

        @Override
        public void save(StoredSession session) {
            store.save(session);
            SAVED_IN_THIS_REQUEST.set(session);
        }

        @Override
        public @Nullable StoredSession findById(String id) {
            StoredSession saved = SAVED_IN_THIS_REQUEST.get();
            return saved != null && saved.getId().equals(id) ? saved : store.findById(id);
        }

        @Override
        public void deleteById(String id) {
            SAVED_IN_THIS_REQUEST.remove();
            store.deleteById(id);
        }
    }
}
