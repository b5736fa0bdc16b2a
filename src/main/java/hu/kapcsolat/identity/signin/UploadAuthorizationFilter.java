package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.web.UploadRoute;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Looking for a CSRF token reads the whole body, so a large upload is turned away first unless an administrator sends it. */
final class UploadAuthorizationFilter extends OncePerRequestFilter {

    private final List<UploadRoute> uploads;

    UploadAuthorizationFilter(List<UploadRoute> uploads) {
        this.uploads = uploads;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication signIn = SecurityContextHolder.getContext().getAuthentication();
        boolean administrator = signIn != null
                && AuthorityUtils.authorityListToSet(signIn.getAuthorities()).contains("ROLE_" + Roles.ADMINISTRATOR);
        if (!administrator && uploads.stream().anyMatch(upload -> upload.matches(request))) {
            response.sendRedirect("/staff/login");
        } else {
            chain.doFilter(request, response);
        }
    }
}
