package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.web.CurrentRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.stereotype.Component;

/** Starts, lists and ends the sign-ins of a subscriber or a member of staff. */
@Component
public class SignInRegistry {
    static final String ADDRESS = "session.address";
    static final String BROWSER = "session.browser";

    private final SecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final StoredSessionRepository sessions;
    private final Clock clock;

    SignInRegistry(StoredSessionRepository sessions, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
    }

    /**
     * Starts a sign-in in a new session, so that neither its ID nor anything kept in it comes from before, but for the person's own
     * drafts. Returns the page of the latest of those.
     */
    public Optional<String> start(
            Actor principal, List<String> roles, HttpServletRequest request, HttpServletResponse response) {
        List<FormDrafts.Draft> drafts = FormDrafts.of(principal, request.getSession(false));
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        switchTo(principal, roles, request, response);
        request.getSession().setAttribute(ADDRESS, CurrentRequest.address().orElse(""));
        request.getSession().setAttribute(BROWSER, UserAgents.describe(request));
        drafts.forEach(draft -> FormDrafts.put(request.getSession(), draft));
        return drafts.stream().map(FormDrafts.Draft::page).reduce((earlier, later) -> later);
    }

    /** Changes what the running sign-in may reach. */
    public void switchTo(
            Actor principal, List<String> roles, HttpServletRequest request, HttpServletResponse response) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                principal,
                null,
                AuthorityUtils.createAuthorityList(
                        roles.stream().map(role -> "ROLE_" + role).toList())));
        SecurityContextHolder.setContext(context);
        contexts.saveContext(context, request, response);
    }

    /** Returns the owner's sign-ins, latest first. */
    public List<SignIn> of(Actor owner, HttpSession current) {
        Instant now = clock.instant();
        return sessions.findSignIns(
                owner.actorName(),
                now.minus(StoredSession.IDLE_LIMIT),
                now.minus(StoredSession.ABSOLUTE_LIMIT),
                current.getId());
    }

    public void endAll(Actor owner) {
        sessions.deleteByOwner(owner.actorName());
    }

    public void endOthers(Actor owner, HttpSession current) {
        sessions.deleteByOwnerExcept(owner.actorName(), current.getId());
    }

    public void end(Actor owner, String signInKey) {
        sessions.deleteByOwnerAndKey(owner.actorName(), signInKey);
    }

    public void endEverybodys() {
        sessions.deleteAll();
    }

    /** Returns the actor names of all who are signed in. */
    public List<String> owners() {
        return sessions.findOwners();
    }
}
