package hu.kapcsolat.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;

/** Where the current request comes from. Forwarded headers have been applied only for the configured proxies. */
public final class CurrentRequest {
    private static final int LONGEST_ADDRESS = 50;

    /** Only the path is taken, and never one that a browser would read as another site's. */
    private static final Pattern PAGE_ADDRESS =
            Pattern.compile("(?:https?://[^/]+)?(/(?!/)[\\w.~%/-]*(?:\\?[\\w=&%+.*/?~,:-]*)?)(?:#.*)?");

    private CurrentRequest() {}

    public static HttpServletRequest get() {
        return request().orElseThrow();
    }

    public static Optional<String> address() {
        return request()
                .map(HttpServletRequest::getRemoteAddr)
                .map(address -> address.substring(0, Math.min(address.length(), LONGEST_ADDRESS)));
    }

    /** Returns what a limit by address counts under. An IPv6 user has a whole /64 of addresses, so those count as one. */
    public static Optional<String> network() {
        return address().map(CurrentRequest::networkOf);
    }

    public static Optional<String> cookie(String name) {
        return request().map(request -> WebUtils.getCookie(request, name)).map(Cookie::getValue);
    }

    /** Returns the path and the query of the portal's own page that the request was sent from. */
    public static Optional<String> referringPage(HttpServletRequest request) {
        String address = request.getHeader(isHtmx(request) ? "HX-Current-URL" : HttpHeaders.REFERER);
        return Optional.ofNullable(address)
                .map(PAGE_ADDRESS::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }

    /** Returns the path and the query that fetch the page being drawn. For the answer to a form, that is the form's page. */
    public static String page(HttpServletRequest request) {
        String query = request.getQueryString();
        String own = request.getRequestURI() + (query == null ? "" : "?" + query);
        return request.getMethod().equals("POST") ? referringPage(request).orElse(own) : own;
    }

    public static boolean isHtmx(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null;
    }

    public static boolean isApi() {
        return request().filter(CurrentRequest::isApi).isPresent();
    }

    public static boolean isApi(HttpServletRequest request) {
        String failed = (String) request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        return (requireNonNullElse(failed, request.getRequestURI()) + "/").startsWith("/api/");
    }

    private static Optional<HttpServletRequest> request() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? Optional.of(current.getRequest())
                : Optional.empty();
    }

    public static String networkOf(String address) {
        if (!address.matches("[0-9a-fA-F.]*:[0-9a-fA-F:.]+")) {
            return address;
        }
        try {
            // An address in brackets is only ever parsed, never looked up.
            byte[] bytes = InetAddress.getAllByName("[" + address + "]")[0].getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
        } catch (UnknownHostException malformed) {
            return address;
        }
    }

    /** Makes a copy of the session's cookie worthless. */
    public static void renewSessionId() {
        request().ifPresent(request -> {
            request.getSession();
            request.changeSessionId();
        });
    }
}
