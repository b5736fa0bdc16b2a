package hu.kapcsolat.identity.staff;

import java.util.List;
import java.util.Optional;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;

/** The member of staff behind the current request. */
public final class CurrentAgent {
    private CurrentAgent() {}

    public static Optional<String> login() {
        Authentication signIn = SecurityContextHolder.getContext().getAuthentication();
        return signIn != null && signIn.getPrincipal() instanceof StaffPrincipal member
                ? Optional.of(member.login())
                : Optional.empty();
    }

    /** Does the work in an agent's name, outside any request. */
    public static void actAs(String login, Runnable work) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                new StaffPrincipal.Member(login, StaffRole.AGENT), null, List.of()));
        new org.springframework.security.concurrent.DelegatingSecurityContextRunnable(work, context).run();
    }
}
