package hu.kapcsolat.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Where the current request comes from. Forwarded headers have been applied only for the configured proxies. */
public final class CurrentRequest {
    private static final int LONGEST_ADDRESS = 50;

    private CurrentRequest() {}

    public static Optional<String> address() {
        return request()
                .map(HttpServletRequest::getRemoteAddr)
                .map(address -> address.substring(0, Math.min(address.length(), LONGEST_ADDRESS)));
    }

    public static boolean isApi() {
        return request().filter(CurrentRequest::isApi).isPresent();
    }

    public static boolean isApi(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/api/");
    }

    private static Optional<HttpServletRequest> request() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? Optional.of(current.getRequest())
                : Optional.empty();
    }
}
