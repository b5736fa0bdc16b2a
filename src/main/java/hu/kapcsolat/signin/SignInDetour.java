package hu.kapcsolat.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.web.util.WebUtils;

/** Sends a stranger to the sign-in page, and remembers the page to come back to: never a fragment, an icon or a download. */
final class SignInDetour implements AuthenticationEntryPoint, AccessDeniedHandler {
    private static final String RETURN_TO = "signin.returnTo";
    private static final Pattern PAGE = Pattern.compile("(?!/log(in|out))(/[\\w-]+)+(\\?[\\w=&%+.-]*)?");
    private static final Pattern ORIGIN = Pattern.compile("^https?://[^/]+");

    static String pageToReturnTo(HttpServletRequest request) {
        return Objects.toString(WebUtils.getSessionAttribute(request, RETURN_TO), "/");
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        detour(request, response);
    }

    /** After signing out in another tab, this page's token is stale; that is still just a missing sign-in. */
    @Override
    public void handle(
            HttpServletRequest request,
            HttpServletResponse response,
            org.springframework.security.access.AccessDeniedException cause)
            throws IOException {
        if (isHtmx(request)
                && !(SecurityContextHolder.getContext().getAuthentication()
                        instanceof UsernamePasswordAuthenticationToken)) {
            detour(request, response);
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private static void detour(HttpServletRequest request, HttpServletResponse response) throws IOException {
        pageOf(request)
                .ifPresent(page -> WebUtils.setSessionAttribute(
                        request, RETURN_TO, PAGE.matcher(page).matches() ? page : null));
        if (isHtmx(request)) {
            response.setHeader("HX-Redirect", "/login");
        } else {
            response.sendRedirect("/login");
        }
    }

    /** The page that the reader is on or is opening; empty for a request that the browser made by itself. */
    private static Optional<String> pageOf(HttpServletRequest request) {
        if (isHtmx(request) || !request.getMethod().equals("GET")) {
            return Optional.ofNullable(request.getHeader(isHtmx(request) ? "HX-Current-URL" : HttpHeaders.REFERER))
                    .map(address -> ORIGIN.matcher(address).replaceFirst("").replaceFirst("#.*", ""));
        }
        String query = request.getQueryString();
        return Optional.of(request.getRequestURI() + (query == null ? "" : "?" + query))
                .filter(page ->
                        String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE));
    }

    private static boolean isHtmx(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null;
    }
}
