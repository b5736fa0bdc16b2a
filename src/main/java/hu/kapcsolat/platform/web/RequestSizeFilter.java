package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.text.Names;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses an oversized request before anything reads it, and a form that has fields in its address, where logs keep them. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class RequestSizeFilter extends OncePerRequestFilter {
    private static final int LARGEST_BODY = 64 * 1024;
    private static final int LONGEST_FIELD = 8_000;

    private final List<UploadRoute> uploads;

    RequestSizeFilter(List<UploadRoute> uploads) {
        this.uploads = uploads;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
            refuse(request, response, HttpStatus.LENGTH_REQUIRED);
        } else if (request.getMethod().equals("POST")
                && request.getQueryString() != null
                && !CurrentRequest.isApi(request)) {
            response.sendError(HttpServletResponse.SC_BAD_REQUEST);
        } else if (isTooLarge(request)) {
            refuse(request, response, HttpStatus.CONTENT_TOO_LARGE);
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean isTooLarge(HttpServletRequest request) {
        // An upload's parameters must not be looked at here, because that would read its body before its sender is
        // known.
        for (UploadRoute upload : uploads) {
            if (upload.matches(request)) {
                return request.getContentLengthLong() > upload.mostMegabytes() * 1024L * 1024;
            }
        }
        return request.getContentLengthLong() > LARGEST_BODY
                || request.getParameterMap().values().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(value -> value.length() > LONGEST_FIELD);
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response, HttpStatus status)
            throws IOException {
        if (CurrentRequest.isApi(request)) {
            JsonResponse.problem(status, Names.code(status), "Send a Content-Length, and at most 64 KiB.")
                    .writeTo(response);
        } else {
            response.sendError(status.value());
        }
    }
}
