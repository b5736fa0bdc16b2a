package hu.kapcsolat.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/**
 * Gives every cookie the {@code __Host-} prefix over TLS, and reads no others. A browser takes such a cookie only from
 * this very host, so a sibling domain cannot plant one. The rest of the code knows the cookies by their plain names.
 */
final class HostCookieFilter extends HttpFilter {

    private static final String PREFIX = "__Host-";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.isSecure()) {
            chain.doFilter(new PlainNames(request), new PrefixedNames(response));
        } else {
            chain.doFilter(request, response);
        }
    }

    private static final class PlainNames extends HttpServletRequestWrapper {
        PlainNames(HttpServletRequest request) {
            super(request);
        }

        @Override
        public Cookie[] getCookies() {
            return Stream.ofNullable(super.getCookies())
                    .flatMap(Arrays::stream)
                    .filter(cookie -> cookie.getName().startsWith(PREFIX)
                            && !cookie.getName().equals(PREFIX))
                    .map(cookie -> new Cookie(cookie.getName().substring(PREFIX.length()), cookie.getValue()))
                    .toArray(Cookie[]::new);
        }
    }

    private static final class PrefixedNames extends HttpServletResponseWrapper {
        PrefixedNames(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void addCookie(Cookie cookie) {
            Cookie prefixed = new Cookie(PREFIX + cookie.getName(), cookie.getValue());
            cookie.getAttributes().forEach(prefixed::setAttribute);
            prefixed.setSecure(true);
            super.addCookie(prefixed);
        }

        @Override
        public void addHeader(String name, String value) {
            super.addHeader(
                    name,
                    HttpHeaders.SET_COOKIE.equalsIgnoreCase(name)
                            ? PREFIX + value + (value.contains("; Secure") ? "" : "; Secure")
                            : value);
        }
    }
}
