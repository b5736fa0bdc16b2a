package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.text.Names;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses an oversized request before anything reads it. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
public class RequestSizeFilter extends OncePerRequestFilter {
    public static final String UPLOAD_PATH = "/staff/admin/feeds";
    private static final int LARGEST_UPLOAD = 200 * 1024 * 1024;
    private static final int LARGEST_BODY = 64 * 1024;
    private static final int LONGEST_FIELD = 8_000;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
            refuse(request, response, HttpStatus.LENGTH_REQUIRED);
        } else if (isTooLarge(request)) {
            refuse(request, response, HttpStatus.CONTENT_TOO_LARGE);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** The one request that may be large. Its body must not be read before its sender is known. */
    public static boolean isUpload(HttpServletRequest request) {
        return request.getRequestURI().equals(UPLOAD_PATH)
                && StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
    }

    private static boolean isTooLarge(HttpServletRequest request) {
        if (isUpload(request)) {
            return request.getContentLengthLong() > LARGEST_UPLOAD;
        }
        return request.getContentLengthLong() > LARGEST_BODY
                || request.getParameterMap().values().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(value -> value.length() > LONGEST_FIELD);
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response, HttpStatus status)
            throws IOException {
        if (CurrentRequest.isTill(request)) {
            JsonResponse.problem(status, Names.code(status), "Send a Content-Length, and at most 64 KiB.")
                    .writeTo(response);
        } else {
            response.sendError(status.value());
        }
    }
}
