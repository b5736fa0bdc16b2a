package hu.kapcsolat.identity.session;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.web.CurrentRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.stereotype.Repository;

/** Starts, lists and ends the sign-ins of a subscriber or a member of staff. */
@Repository
public class SignInRegistry {
    static final String ADDRESS = "session.address";
    static final String BROWSER = "session.browser";

    private final SecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final JdbcClient jdbc;
    private final Clock clock;

    SignInRegistry(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The session is new, so that neither its ID nor anything kept in it comes from before. */
    public void start(Actor principal, List<String> roles, HttpServletRequest request, HttpServletResponse response) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        goOnAs(principal, roles, request, response);
        request.getSession().setAttribute(ADDRESS, CurrentRequest.address().orElse(""));
        request.getSession().setAttribute(BROWSER, browserOf(request));
    }

    /** Changes what the running sign-in may reach. */
    public void goOnAs(Actor principal, List<String> roles, HttpServletRequest request, HttpServletResponse response) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                principal,
                null,
                AuthorityUtils.createAuthorityList(
                        roles.stream().map(role -> "ROLE_" + role).toList())));
        SecurityContextHolder.setContext(context);
        contexts.saveContext(context, request, response);
    }

    /** Latest first. */
    public List<SignIn> of(Actor owner, HttpSession current) {
        LocalDateTime now = Columns.now(clock);
        return jdbc.sql(
                        "SELECT * FROM session WHERE owner = ? AND touched_at > ? AND began_at > ? ORDER BY began_at DESC")
                .params(owner.actorName(), now.minus(StoredSession.IDLE_LIMIT), now.minus(StoredSession.ABSOLUTE_LIMIT))
                .query((row, n) -> new SignIn(
                        Columns.instant(row, "began_at"),
                        Columns.instant(row, "touched_at"),
                        row.getString("address"),
                        row.getString("browser"),
                        row.getString("id_hash").equals(Tokens.hash(current.getId()))))
                .list();
    }

    public void endAll(Actor owner) {
        jdbc.sql("DELETE FROM session WHERE owner = ?").param(owner.actorName()).update();
    }

    public void endOthers(Actor owner, HttpSession current) {
        jdbc.sql("DELETE FROM session WHERE owner = ? AND id_hash <> ?")
                .params(owner.actorName(), Tokens.hash(current.getId()))
                .update();
    }

    /** The firewall refuses a header when it is read, and some phones put letters in this one that it does not allow. */
    private static String browserOf(HttpServletRequest request) {
        try {
            return UserAgents.describe(requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), ""));
        } catch (RequestRejectedException unreadable) {
            return "";
        }
    }
}
