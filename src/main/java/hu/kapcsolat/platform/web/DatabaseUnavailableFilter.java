package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.database.SqlFailures;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers 503 while the database cannot be reached. The error page is drawn as if nobody were signed in, because
 * sessions are stored in the database too.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
public class DatabaseUnavailableFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseUnavailableFilter.class);
    private static final String FAILED = DatabaseUnavailableFilter.class.getName();
    private static final String RETRY_SECONDS = "30";

    /** Whether this is the error page of a request that could not reach the database. */
    public static boolean hasFailed(HttpServletRequest request) {
        return request.getAttribute(FAILED) != null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (!SqlFailures.isUnavailable(failure) || response.isCommitted()) {
                throw failure;
            }
            LOG.warn("The database cannot be reached, or kept a lock too long.");
            request.setAttribute(FAILED, true);
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
            if (CurrentRequest.isApi(request)) {
                JsonResponse.problem(
                                HttpStatus.SERVICE_UNAVAILABLE,
                                "service_unavailable",
                                "Send the request again, with the same Idempotency-Key.")
                        .writeTo(response);
            } else {
                response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            }
        }
    }
}
