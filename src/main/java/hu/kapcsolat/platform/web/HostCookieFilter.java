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
 * Serves a portal whose public address is {@code https}. Every request counts as secure, whatever the proxy says, and so
 * gets HSTS and secure cookies. Each cookie also gets the {@code __Host-} prefix, and no others are read: a browser takes
 * such a cookie only from this very host, so a sibling domain cannot plant one. The rest of the code knows the cookies by
 * their plain names.
 */
final class HostCookieFilter extends HttpFilter {

    private static final String PREFIX = "__Host-";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(new PlainNames(request), new PrefixedNames(response));
    }

    private static final class PlainNames extends HttpServletRequestWrapper {
        PlainNames(HttpServletRequest request) {
            super(request);
        }

        @Override
        public boolean isSecure() {
            return true;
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
