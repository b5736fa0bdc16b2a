package hu.kapcsolat.platform.web;

import static java.util.Comparator.comparing;

import hu.kapcsolat.platform.Tokens;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.WebUtils;

/**
 * Answers a browser's POST with a redirect even where its handler draws a page, such as a review or a form with errors.
 * The page waits in the session for the GET that follows, so Back and Reload never ask to send the form again. Programs
 * and htmx, which have no history, get the handler's own answer, and so does a page that shows a secret.
 */
@Component
@Order(0)
class PostedPageFilter extends OncePerRequestFilter {
    private static final String PARAMETER = "shown";
    private static final String ATTRIBUTE_PREFIX = "page.";
    private static final int MOST_KEPT = 5;
    private static final int LARGEST_KEPT = 256 * 1024;

    /** The HTML is compressed, because a session is read for every request. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
    private record PostedPage(long number, int status, byte[] html) implements Serializable {}

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getMethod().equals("POST") && isNavigation(request)) {
            ContentCachingResponseWrapper drawn = new ContentCachingResponseWrapper(response);
            chain.doFilter(request, drawn);
            if (isPage(drawn) && !Boolean.TRUE.equals(request.getAttribute(Pages.SECRET))) {
                redirectTo(keep(request, drawn), request, response);
            } else {
                drawn.copyBodyToResponse();
            }
        } else if (!request.getMethod().equals("GET") || !showKept(request, response)) {
            chain.doFilter(request, response);
        }
    }

    /** Browsers send the first header only over TLS and to localhost, and the second everywhere. */
    private static boolean isNavigation(HttpServletRequest request) {
        return "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
                || request.getHeader("Upgrade-Insecure-Requests") != null;
    }

    private static boolean isPage(ContentCachingResponseWrapper drawn) {
        return !drawn.isCommitted()
                && drawn.getContentSize() > 0
                && drawn.getContentSize() <= LARGEST_KEPT
                && StringUtils.startsWithIgnoreCase(drawn.getContentType(), MediaType.TEXT_HTML_VALUE);
    }

    private static String keep(HttpServletRequest request, ContentCachingResponseWrapper drawn) throws IOException {
        HttpSession session = request.getSession();
        List<Map.Entry<String, PostedPage>> newestFirst =
                SessionAttributes.ofType(session, PostedPage.class).entrySet().stream()
                        .sorted(comparing(kept -> -kept.getValue().number()))
                        .toList();
        newestFirst.stream().skip(MOST_KEPT - 1).forEach(old -> session.removeAttribute(old.getKey()));

        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(compressed)) {
            out.write(drawn.getContentAsByteArray());
        }
        String key = Tokens.random(6);
        session.setAttribute(
                ATTRIBUTE_PREFIX + key,
                new PostedPage(
                        newestFirst.isEmpty()
                                ? 0
                                : newestFirst.get(0).getValue().number() + 1,
                        drawn.getStatus(),
                        compressed.toByteArray()));
        return key;
    }

    /** The address is that of the form, so that once the page is no longer kept, the form comes instead. */
    private static void redirectTo(String key, HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader(
                HttpHeaders.LOCATION,
                UriComponentsBuilder.fromUriString(
                                CurrentRequest.referringPage(request).orElse(request.getRequestURI()))
                        .replaceQueryParam(PARAMETER, key)
                        .build()
                        .toUriString());
    }

    private static boolean showKept(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String key = request.getParameter(PARAMETER);
        if (key == null
                || !(WebUtils.getSessionAttribute(request, ATTRIBUTE_PREFIX + key) instanceof PostedPage page)) {
            return false;
        }

        response.setStatus(page.status());
        response.setContentType("text/html;charset=UTF-8");
        try (InputStream html = new GZIPInputStream(new ByteArrayInputStream(page.html()))) {
            html.transferTo(response.getOutputStream());
        }
        return true;
    }
}
