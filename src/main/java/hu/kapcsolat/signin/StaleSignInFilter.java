package hu.kapcsolat.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a sign-in whose password has changed since, on whichever node that happened. */
final class StaleSignInFilter extends OncePerRequestFilter {
    private final Passwords passwords;

    StaleSignInFilter(Passwords passwords) {
        this.passwords = passwords;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication current = SecurityContextHolder.getContext().getAuthentication();
        if (current != null
                && current.getPrincipal() instanceof SignedIn subscriber
                && passwords.version(subscriber.customerId()) != subscriber.passwordVersion()) {
            new SecurityContextLogoutHandler().logout(request, response, current);
        }
        chain.doFilter(request, response);
    }
}
