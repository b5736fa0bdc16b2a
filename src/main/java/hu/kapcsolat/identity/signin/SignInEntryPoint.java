package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.session.FormDrafts;
import hu.kapcsolat.identity.session.FormOwnerTokenHandler;
import hu.kapcsolat.identity.session.RefusalRecorder;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.web.CurrentRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.authentication.logout.LogoutSuccessHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.web.util.WebUtils;

/** Sends a stranger to the sign-in page, and remembers the page to come back to: never a fragment, an icon or a download. */
final class SignInEntryPoint implements AuthenticationEntryPoint, AccessDeniedHandler, LogoutSuccessHandler {
    private static final String RETURN_TO = "signin.returnTo";
    private static final Pattern PAGE = Pattern.compile(
            "(?!/log(in|out)|/staff)(/\\w[\\w.~-]*)+(?<!\\.csv|\\.ics|\\.json)(\\?[\\w=&%+.*/?~,:-]*)?");

    private final RefusalRecorder refusals;

    SignInEntryPoint(RefusalRecorder refusals) {
        this.refusals = refusals;
    }

    static String pageToReturnTo(HttpServletRequest request) {
        return Objects.toString(WebUtils.getSessionAttribute(request, RETURN_TO), "/");
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (request.getMethod().equals("POST")) {
            FormDrafts.keep(request);
        }
        redirectToSignIn(request, response);
    }

    /** Handles a refused request. A page's CSRF token goes stale when another tab signs out; the reader then needs to
     * sign in, or to get a fresh page if they already have.
     */
    @Override
    public void handle(
            HttpServletRequest request,
            HttpServletResponse response,
            org.springframework.security.access.AccessDeniedException cause)
            throws IOException {
        boolean staffAtHome =
                request.isUserInRole(Roles.STAFF) && request.getRequestURI().equals("/");
        if (!staffAtHome) {
            refusals.record(SignInAuditActions.ACCESS_DENIED, request.getMethod() + " " + request.getRequestURI());
        }
        if (CurrentRequest.isHtmx(request)
                && !(SecurityContextHolder.getContext().getAuthentication()
                        instanceof UsernamePasswordAuthenticationToken)) {
            redirectToSignIn(request, response);
        } else if (Boolean.TRUE.equals(request.getAttribute(FormOwnerTokenHandler.REFUSED))) {
            // The script shows this refusal's own text, where htmx has sent the form.
            response.setHeader("Kapcsolat-Refusal", "another");
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else if (CurrentRequest.isHtmx(request) && cause instanceof CsrfException) {
            response.setHeader("HX-Refresh", "true");
        } else if (staffAtHome) {
            response.sendRedirect("/staff");
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    @Override
    public void onLogoutSuccess(
            HttpServletRequest request, HttpServletResponse response, @Nullable Authentication signIn)
            throws IOException {
        // Cookies stay, because they hold the language and make this a known device.
        response.setHeader("Clear-Site-Data", "\"cache\", \"storage\"");
        response.sendRedirect(
                signIn == null || signIn.getPrincipal() instanceof SubscriberPrincipal
                        ? "/login?out"
                        : "/staff/login?out");
    }

    private static void redirectToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean ended = request.getRequestedSessionId() != null && !request.isRequestedSessionIdValid();
        pageOf(request)
                .ifPresent(page -> WebUtils.setSessionAttribute(
                        request, RETURN_TO, PAGE.matcher(page).matches() ? page : null));
        String signIn = (isStaffPage(request) ? "/staff/login" : "/login") + (ended ? "?ended" : "");
        if (CurrentRequest.isHtmx(request)) {
            response.setHeader("HX-Redirect", signIn);
        } else {
            response.sendRedirect(signIn);
        }
    }

    /** Returns the page that the reader is on or is opening; empty for a request that the browser made by itself. */
    private static Optional<String> pageOf(HttpServletRequest request) {
        if (CurrentRequest.isHtmx(request) || !request.getMethod().equals("GET")) {
            return CurrentRequest.referringPage(request);
        }
        String query = request.getQueryString();
        boolean wantsPage =
                String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE);
        return wantsPage ? Optional.of(request.getRequestURI() + (query == null ? "" : "?" + query)) : Optional.empty();
    }

    /** Subscribers and staff share the routes that keep a page going, so there the page decides. */
    private static boolean isStaffPage(HttpServletRequest request) {
        String path = request.getRequestURI();
        return (path.matches("/stay|/resume")
                        ? CurrentRequest.referringPage(request).orElse(path)
                        : path)
                .startsWith("/staff");
    }
}
