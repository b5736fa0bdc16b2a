package hu.kapcsolat.identity.signin;

import hu.kapcsolat.platform.web.UploadRoute;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Looking for a CSRF token reads the whole body, so a large upload is turned away first unless its sender may send it. */
final class UploadAuthorizationFilter extends OncePerRequestFilter {

    /** A form with no file is let through, so that its text is kept for after the sign-in. */
    private static final int SMALL_BODY = 64 * 1024;

    private final List<UploadRoute> uploads;

    UploadAuthorizationFilter(List<UploadRoute> uploads) {
        this.uploads = uploads;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication signIn = SecurityContextHolder.getContext().getAuthentication();
        Set<String> roles = signIn == null ? Set.of() : AuthorityUtils.authorityListToSet(signIn.getAuthorities());
        if (!isSmall(request)
                && uploads.stream()
                        .anyMatch(upload -> upload.matches(request) && !roles.contains("ROLE_" + upload.role()))) {
            response.sendRedirect(request.getRequestURI().startsWith("/staff") ? "/staff/login" : "/login");
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isSmall(HttpServletRequest request) {
        return request.getContentLengthLong() >= 0 && request.getContentLengthLong() <= SMALL_BODY;
    }
}
